export const XBEL: string = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE xbel>
<xbel version="1.0">
  <title>Mine</title>
  <!-- synced: 4 -->
  <folder folded="no" xmlns:app="urn:app">
    <title>Trees</title>
    <desc>Mostly native</desc>
    <bookmark href="https://example.org/?a=1&amp;b=2" visited="2024-05-01">
      <title>Rowan &amp; ash</title>
      <info><metadata owner="urn:app"><app:stars count="4"/></metadata></info>
    </bookmark>
    <separator/>
    <folder>
      <title>Café</title>
      <bookmark id="b1" href="https://example.org/oak"><title>Oak</title></bookmark>
    </folder>
  </folder>
  <alias ref="b1"/>
</xbel>
`

export const BROWSER_EXPORT: string = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<!-- made -- by a browser -->
<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
<TITLE>Bookmarks</TITLE>
<H1>Mine</H1>
<DL><p>
    <DT><H3 ADD_DATE="17" PERSONAL_TOOLBAR_FOLDER="true">Trees</H3>
    <DD>Mostly native
    <DL><p>
        <DT><A HREF="https://example.org/?a=1&copy=2" ICON="data:image/png;base64,AA" TAGS="a,b">Rowan &amp; ash</A>
        <DD>Red berries
        <HR>
        <DT><H3 FOLDED>Café</H3>
        <DL><p>
            <DT><A HREF="https://example.org/oak" ICON="https://example.org/i.png">Oak</A>
        </DL><p>
        <DT><H3>Empty</H3>
        <DL><p>
        </DL><p>
    </DL><p>
    <DT><A HREF="https://example.org/elm">Elm</A>
</DL><p>
`
