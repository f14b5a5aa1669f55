::  XML and HTML text.
|%
::  Write an XML node as a tape.
++  en-xml
  =<  |=(a=manx `tape`(apex a ~))
  ::  unq leaves text unescaped; cot closes every empty element as <a />.
  |_  _[unq=`?`| cot=`?`|]
  ::  Write a node in front of rez.
  ++  apex
    |=  [mex=manx rez=tape]
    ^-  tape
    =/  [tag=mane attributes=mart]  g.mex
    ?:  &(=(%$ tag) ?=([[%$ *] ~] attributes))
      (escp v.i.attributes rez)
    =/  label  (name tag)
    =/  after=tape
      ?:  &(=(~ c.mex) |(cot &(?=(@ tag) (clot tag))))  (weld " />" rez)
      =/  raw  |(unq ?=(?(%script %style) tag))
      ['>' (many(unq raw) c.mex (weld "</{label}>" rez))]
    =?  after  !=(~ attributes)  [' ' (attr attributes after)]
    ['<' (weld label after)]
  ::  Write nodes in front of rez.
  ++  many
    |=  [lix=(list manx) rez=tape]
    ^-  tape
    ?~(lix rez (apex i.lix $(lix t.lix)))
  ::  Write attributes in front of rez.
  ++  attr
    |=  [tat=mart rez=tape]
    ^-  tape
    ?~  tat  rez
    =/  after=tape  ?:(=(~ t.tat) rez [' ' $(tat t.tat)])
    (weld "{(name n.i.tat)}=\"" (escp(unq |) v.i.tat ['"' after]))
  ::  Write text in front of rez, with entities for the characters of markup.
  ++  escp
    |=  [tex=tape rez=tape]
    ^-  tape
    ?~  tex  rez
    =/  after  $(tex t.tex)
    ?:  unq  [i.tex after]
    ?+  i.tex  [i.tex after]
      %'<'   (weld "&lt;" after)
      %'>'   (weld "&gt;" after)
      %'&'   (weld "&amp;" after)
      %'"'   (weld "&quot;" after)
      %'\''  (weld "&#39;" after)
    ==
  ::  Write the name of an element or an attribute.
  ++  name
    |=  man=mane
    ^-  tape
    ?^(man "{(trip -.man)}:{(trip +.man)}" (trip man))
  ::  Is this an HTML element that has no end tag?
  ++  clot
    |=  tag=term
    ^-  ?
    ?=  $?  %br  %hr  %wbr  %img  %embed  %source  %track  %area  %col
            %base  %link  %meta  %param  %input  %keygen  %command
        ==
    tag
  --
::  Parse XML text into a node; ~ if it is malformed.
++  de-xml
  =<  |=(a=cord (rush a apex))
  ::  ent holds the named entities beyond lt, gt, amp and quot.
  |_  ent=_`(map term @t)`[[%apos '\''] ~ ~]
  ::  Parse an element, with any declarations, comments and space around it.
  ++  apex
    %+  knee  *manx
    |.  ~+
    =/  filler  ;~(pose comt whit)
    =/  paired
      %+  sear
        |=  [start=marx children=marl end=mane]
        ^-  (unit manx)
        ?:(=(n.start end) `[start children] ~)
      ;~(plug head many tail)
    ;~  pfix
      (more filler decl)
      (ifix [(star filler) (star filler)] ;~(pose paired empt))
    ==
  ::  Parse the children of an element.
  ++  many
    =/  comments  (star comt)
    ;~(pfix comments (star ;~(sfix ;~(pose apex chrd cdat) comments)))
  ::  Parse a start tag.
  ++  head  ;~(pfix gal ;~(sfix ;~(plug name attr) gar))
  ::  Parse an end tag.
  ++  tail  ;~(pfix (jest '</') ;~(sfix name gar))
  ::  Parse an element that closes itself.
  ++  empt
    ;~(plug ;~(pfix gal ;~(plug name attr)) (cold ~ ;~(plug (star whit) (jest '/>'))))
  ::  Parse a name, with or without a namespace.
  ++  name
    =/  word  (cook crip ;~(plug ;~(pose alf cab) (star ;~(pose alp cab dot))))
    ;~(pose ;~(plug word ;~(pfix col word)) word)
  ::  Parse attributes; one with no value gets an empty tape.
  ++  attr
    %+  knee  *mart
    |.  ~+
    =/  equals  ;~(plug (star whit) tis (star whit))
    =/  double  (ifix [doq doq] (star ;~(less doq escp)))
    =/  single  (ifix [soq soq] (star ;~(less soq escp)))
    =/  value   ;~(pose ;~(pfix equals ;~(pose double single)) (easy ~))
    (star ;~(pfix (plus whit) ;~(plug name value)))
  ::  Parse text into a text node.
  ++  chrd
    (cook |=(text=tape `mars`;/(text)) (plus ;~(pose escp (just '\0a'))))
  ::  Parse a CDATA section into a text node.
  ++  cdat
    =/  close  (jest ']]>')
    %+  cook  |=(text=tape `mars`;/(text))
    (ifix [(jest '<![CDATA[') close] (star ;~(less close next)))
  ::  Parse a character of text, or an entity.
  ++  escp  ;~(pose enty ;~(less (mask "<>&") prn))
  ::  Parse an entity into the character that it stands for.
  ++  enty
    =/  named
      |=  letters=tape
      ^-  (unit @t)
      =/  word  `@tas``@`(crip letters)
      ?:  (~(has by ent) word)  (~(get by ent) word)
      ?+(word ~ %lt `'<', %gt `'>', %amp `'&', %quot `'"')
    =/  numbered
      |=  point=@
      ^-  @t
      (tuft `@c`?:((lte point 0x10.ffff) point 0xfffd))
    =/  decimal      (bass 10 (stun [1 8] dit))
    =/  hexadecimal  ;~(pfix (mask "Xx") (bass 16 (stun [1 8] hit)))
    %+  ifix  [pam mic]
    ;~  pose
      (sear named ;~(plug alf (stun [1 31] aln)))
      (cook numbered ;~(pfix hax ;~(pose decimal hexadecimal)))
    ==
  ::  Parse a comment.
  ++  comt
    =/  close  (jest '-->')
    (ifix [(jest '<!--') close] (star ;~(less close ;~(pose prn whit))))
  ::  Parse an <?xml ...?> declaration.
  ++  decl
    =/  close  (jest '?>')
    (ifix [(jest '<?xml') close] (star ;~(less close prn)))
  ::  Parse a space, a tab or a newline.
  ++  whit  (mask " \09\0a")
  --
--
