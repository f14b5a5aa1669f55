::  The molds of the file system.
|%
::  The molds of files, revisions and marks.
++  clay
  ^?
  |%
  ::  A revision's number.
  +$  aeon  @ud
  ::  A revision of a desk on a ship.
  +$  beak  [p=ship q=desk r=case]
  ::  A path within a revision of a desk.
  +$  beam  [[p=ship q=desk r=case] s=path]
  ::  An untyped noun labelled with its mark.
  +$  page  ^page
  ::  A revision's number and date.
  +$  cass  [ud=@ud da=@da]
  ::  $care: The kind of a read, such as %x for a file or %y for a listing.
  +$  care  ?(%a %b %c %d %e %f %p %q %r %s %t %u %v %w %x %y %z)
  ::  The hash of a file.
  +$  lobe  @uvI
  ::  The hash of a commit.
  +$  tako  @uvI
  ::  $yaki: A commit: its parents, files, hash and date.
  +$  yaki  [p=(list tako) q=(map path lobe) r=tako t=@da]
  ::  $yuki: A commit that is yet to be made.
  +$  yuki  [p=(list tako) q=(map path (each page lobe))]
  ::  A commit, made or not.
  +$  yoki  (each yuki yaki)
  ::  $rang: Commits and files by their hashes.
  +$  rang  $+(rang [hut=(map tako yaki) lat=(map lobe page)])
  ::  The hash of a file's contents.
  ++  page-to-lobe  |=(page `@`(shax (jam +<)))
  ::  One run of a diff: so many items kept, or the items p replaced by q.
  ++  unce
    |*  a=mold
    $%  [%& p=@ud]                  ::  kept
        [%| p=(list a) q=(list a)]  ::  changed
    ==
  ::  A diff between two lists.
  ++  urge  |*(a=mold (list (unce a)))
  ::  $miso: A change to one file.
  +$  miso  $%([%del ~] [%ins p=cage] [%dif p=cage] [%mut p=cage])
  ::  Changes to files.
  +$  soba  (list [p=path q=miso])
  ::  $nori: A change to a desk: to its files, or a new label.
  +$  nori  $%([%& p=soba] [%| p=@tas q=(unit aeon)])
  ::  A desk and a change to it.
  +$  toro  [p=@ta q=nori]
  ::  Files as bytes; ~ deletes.
  +$  mode  (list [path (unit mime)])
  ::  $germ: A strategy for merging.
  +$  germ
    $?  %init  %fine  %meet  %mate  %meld
        %only-this  %only-that  %take-this  %take-that  %meet-this  %meet-that
    ==
  ::  One read.
  +$  mood  [=care =case =path]
  ::  Several reads of one revision.
  +$  mool  [=case paths=(set (pair care path))]
  ::  A path over a range of revisions.
  +$  moat  [from=case to=case =path]
  ::  $rave: A read or a subscription.
  +$  rave  $%([%sing =mood] [%next =mood] [%mult =mool] [%many track=? =moat])
  ::  A read of a desk; ~ cancels it.
  +$  riff  [p=desk q=(unit rave)]
  ::  $rant: The answer to a read.
  +$  rant  [p=[p=care q=case r=desk] q=path r=cage]
  ::  The answer to a read, if there is one.
  +$  riot  (unit rant)
  ::  A group of ships.
  +$  crew  (set ship)
  ::  A ship, or a group by name.
  +$  whom  (each ship @ta)
  ::  Who is barred, or who is let in.
  +$  rule  [mod=?(%black %white) who=(set whom)]
  ::  $real: A rule with its groups looked up.
  +$  real  [mod=?(%black %white) who=(pair (set ship) (map @ta crew))]
  ::  The rule in force, and the path it comes from.
  +$  dict  [src=path rul=real]
  ::  $rite: A change to who may read or write.
  +$  rite
    $%([%r red=(unit rule)] [%w wit=(unit rule)] [%rw red=(unit rule) wit=(unit rule)])
  ::  Whether a desk's agents run.
  +$  zest  $~(%dead ?(%dead %live %held))
  ::  The kernel versions that a desk runs on.
  +$  waft  $^([[%1 ~] p=(set weft)] weft)
  ::  One name in an import, and the face that it gets.
  +$  taut  [face=(unit term) pax=term]
  ::  Agents that are forced on or off.
  +$  rein  (map dude:gall ?)
  ::  $mars: A mark to convert from, and one to convert to.
  +$  mars  [a=mark b=mark]
  ::  $tube: A conversion between marks.
  +$  tube  $-(vase vase)
  ::  A mark's operations on values of the mold typ, and on their diffs.
  ++  nave
    |$  [typ dif]
    $_  ^?
    |%
    ::  Check a noun.
    ++  vale  |~(noun *typ)
    ::  The mark of a diff.
    ++  form  *mark
    ::  The diff between two values.
    ++  diff  |~([old=typ new=typ] *dif)
    ::  Apply a diff.
    ++  pact  |~([typ dif] *typ)
    ::  Merge two diffs, unless they conflict.
    ++  join  |~([a=dif b=dif] *(unit (unit dif)))
    ::  Merge two diffs, and note their conflicts.
    ++  mash  |~([a=[ship desk dif] b=[ship desk dif]] *(unit dif))
    --
  ::  The paths that a name in an import may stand for: each - may be a /.
  ++  segments
    |=  suffix=@tas
    ^-  (list path)
    =/  words=(list @)
      (fall (rush suffix (most hep (cook crip (plus ;~(pose low nud))))) ~[suffix])
    |-  ^-  (list path)
    ?.  ?=([* ^] words)  ~[words]
    =/  rests  $(words t.words)
    |-  ^-  (list path)
    ?~  rests  ~
    ?>  ?=(^ i.rests)
    :+  [(rap 3 ~[i.words '-' i.i.rests]) t.i.rests]
      [i.words i.rests]
    $(rests t.rests)
  ::  $dais: A mark's operations on vases.
  +$  dais
    $_  ^|
    |_  sam=vase
    ::  Check a noun.
    ++  vale  |~(noun sam)
    ::  The mark of a diff.
    ++  form  *mark
    ::  The diff to a newer value.
    ++  diff  |~(new=_sam *vase)
    ::  Apply a diff.
    ++  pact  |~(diff=vase sam)
    ::  Merge two diffs, unless they conflict.
    ++  join  |~([a=vase b=vase] *(unit (unit vase)))
    ::  Merge two diffs, and note their conflicts.
    ++  mash  |~([a=[ship desk diff=vase] b=[ship desk diff=vase]] *(unit vase))
    --
  ::  $task: A request to Clay.
  +$  task
    $~  [%vega ~]
    $%  [%cred nom=@ta cew=crew]
        [%crew ~]
        [%drop des=desk]
        [%info des=desk dit=nori]
        [%into des=desk all=? fis=mode]
        [%merg des=desk her=@p dem=desk cas=case how=germ]
        [%fuse des=desk bas=beak con=(list [beak germ])]
        [%mont pot=term bem=beam]
        [%dirk pot=term]
        [%ogre pot=$@(term beam)]
        [%park des=desk yok=yoki ran=rang]
        [%perm des=desk pax=path rit=rite]
        [%rein des=desk ren=rein]
        [%tire p=(unit ~)]
        [%warp wer=ship rif=riff]
        [%zest des=desk liv=zest]
        [%vega ~]
    ==
  ::  $gift: A response from Clay.
  +$  gift
    $%  [%cruz cez=(map @ta crew)]
        [%done error=(unit error:ames)]
        [%mere p=(each (set path) (pair term tang))]
        [%rule red=dict wit=dict]
        [%writ p=riot]
        [%wris p=[%da p=@da] q=(set (pair care path))]
    ==
  --
--
