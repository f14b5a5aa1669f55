::  What is known of other ships' keys, and where it comes from.
|%
::  The mold of a block of the chain, with its parent.
++  block
  =<  block
  |%
  ::  A block's hash.
  +$  hash  @uxblockhash
  ::  A block's place in the chain.
  +$  number  @udblocknumber
  ::  A block's hash and number.
  +$  id  [=hash =number]
  ::  A block, and the hash of the one before it.
  +$  block  [=id =parent=hash]
  --
::  The mold of what is known of a ship's keys.
++  point
  =<  point
  |%
  ::  A ship's keys and sponsor.
  +$  point
    [=rift =life keys=(map life [crypto-suite=@ud =pass]) sponsor=(unit @p)]
  ::  One revision of a ship's keys.
  +$  key-update  [=life crypto-suite=@ud =pass]
  ::  A change to a point.
  +$  diff
    $%  [%rift from=rift to=rift]
        [%keys from=key-update to=key-update]
        [%spon from=(unit @p) to=(unit @p)]
    ==
  ::  Changes in order.
  +$  diffs  (list diff)
  ::  A change as the chain tells it: its block, and only the new value.
  +$  udiff
    $:  =id:block
        $%  [%rift =rift boot=?]
            [%keys key-update boot=?]
            [%spon sponsor=(unit @p)]
            [%disavow ~]
    ==  ==
  ::  Such changes, each with its ship.
  +$  udiffs  (list [=ship =udiff])
  ::  The change that news from the chain makes to a point, unless the news is old.
  ++  udiff-to-diff
    |=  [=a=udiff =a=point]
    ^-  (unit diff)
    =/  news  +.a-udiff
    =/  if-newer
      |=  [[old=@ new=@] boot=? warning=@tas change=diff]
      ^-  (unit diff)
      ?:  (lte new old)  ~
      ~?  !|(boot =(new +(old)))  [warning a-udiff a-point]
      `change
    =,  a-point
    ?:  ?=(%disavow -.news)  ~|(%udiff-to-diff-disavow !!)
    ?:  ?=(%spon -.news)  `[%spon sponsor sponsor.news]
    ?:  ?=(%rift -.news)
      (if-newer [rift rift.news] boot.news %udiff-to-diff-skipped-rift %rift rift rift.news)
    =/  held=key-update  [life (~(gut by keys) life [0 0])]
    (if-newer [life life.news] boot.news %udiff-to-diff-skipped-life %keys held +<.news)
  ::  The changes that undo some changes.
  ++  inverse
    |=  diffs=(list diff)
    ^-  (list diff)
    =|  undone=(list diff)
    |-  ^+  undone
    ?~  diffs  undone
    $(diffs t.diffs, undone [(diff [-.i.diffs +>.i.diffs +<.i.diffs]) undone])
  ::  Some changes, and then others.
  ++  compose
    |=  [(list diff) (list diff)]
    ^-  (list diff)
    (weld +<- +<+)
  ::  A point after some changes.
  ++  apply
    |=  [diffs=(list diff) =a=point]
    ^-  point
    ?~(diffs a-point $(diffs t.diffs, a-point ((apply-diff a-point) i.diffs a-point)))
  ::  A gate that makes one change to a point, and crashes unless it starts from there.
  ++  apply-diff
    |=  a=point
    |:  [*=diff a-point=a]
    ^-  point
    =*  now  a-point
    =/  held=*
      ?-  -.diff
        %rift  rift.now
        %spon  sponsor.now
        %keys  [life.now (~(got by keys.now) life.now)]
      ==
    ?>  =(held +<.diff)
    ?:  ?=(%rift -.diff)  now(rift to.diff)
    ?:  ?=(%spon -.diff)  now(sponsor to.diff)
    now(life life.to.diff, keys (~(put by keys.now) to.diff))
  --
::  Who tells of keys: a ship, or an agent.
+$  source  (each ship term)
::  The number of such a source.
+$  source-id  @udsourceid
::  $state-eth-node: Which source tells of which ships.
+$  state-eth-node
  $:  top-source-id=source-id
      sources=(map source-id source)
      sources-reverse=(map source source-id)
      default-source=source-id
      ship-sources=(map ship source-id)
      ship-sources-reverse=(jug source-id ship)
  ==
--
