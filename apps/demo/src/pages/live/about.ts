export default {
  title: 'Live',
  summary: 'Two panes edit one tree through a pretend server. Slow it down, make it refuse, or take a pane offline.',
  order: 55,
  recipe: "Show other people's changes",
}
