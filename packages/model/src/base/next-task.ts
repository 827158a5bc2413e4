/** Runs `work` once the event loop has had a turn. A chain of timers would wait 4 ms for each, and a message does not. */
export function inNextTask(work: () => void): void {
  if (typeof MessageChannel === 'undefined') return void setTimeout(work)
  const { port1, port2 } = new MessageChannel()
  port1.addEventListener('message', () => {
    // An open port would keep Node running.
    port1.close()
    work()
  })
  port1.start()
  port2.postMessage(0)
}
