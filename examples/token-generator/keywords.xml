<?xml version="1.0" encoding="UTF-8"?>
<tokens enum="Keyword" default="Identifier">
  <token>for</token>
  <token>let</token>
  <token>where</token>
  <token>while</token>
  <token>order by</token>
  <token>ancestor</token>
  <token>ancestor-or-self</token>
  <token name="Assign">:=</token>
  <token name="NotEqual">!=</token>
  <token name="Less">&lt;</token>
</tokens>
