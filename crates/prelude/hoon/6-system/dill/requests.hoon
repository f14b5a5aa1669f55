::  The terminal.
|%
::  A terminal's width and height.
+$  blew  [p=@ud q=@ud]
::  $bolt: One key or click.
+$  bolt
  $@  @c
  $%([%aro p=?(%d %l %r %u)] [%bac ~] [%del ~] [%hit x=@ud y=@ud] [%ret ~])
::  $belt: Input from a terminal.
+$  belt  $?(bolt [%mod mod=?(%ctl %met %hyp) key=bolt] [%txt p=(list @c)])
::  $blit: Output to a terminal.
+$  blit
  $%  [%bel ~]
      [%clr ~]
      [%hop p=$@(@ud [x=@ud y=@ud])]
      [%klr p=stub]
      [%mor p=(list blit)]
      [%nel ~]
      [%put p=(list @c)]
      [%sag p=path q=*]
      [%sav p=path q=@]
      [%url p=@t]
      [%wyp ~]
  ==
::  $dill-belt: Input as an agent gets it.
+$  dill-belt
  $%(belt [%cru p=@tas q=(list tank)] [%hey ~] [%rez p=@ud q=@ud] [%yow p=gill:gall])
::  $dill-blit: Output as an agent gives it.
+$  dill-blit  $%(blit [%qit ~])
::  $poke: Input from one session, as a poke.
+$  poke  [ses=@tas dill-belt]
::  $told: Something to print.
+$  told  $%([%crud p=@tas q=tang] [%talk p=(list tank)] [%text p=tape])
::  $flog: A request for the default terminal.
+$  flog
  $%  [%crop p=@ud]
      $>(%crud told)
      [%heft ~]
      [%meld ~]
      [%pack ~]
      $>(%text told)
      [%verb ~]
  ==
::  $quac: A line of a memory report, with the lines under it.
+$  quac
  $~  ['' 0 ~]
  [name=@t size=@ud quacs=(list quac)]
::  $session-task: A request about one terminal session.
+$  session-task
  $%  [%belt p=belt]
      [%blew p=blew]
      [%flee ~]
      [%hail ~]
      [%open p=dude:gall q=(list gill:gall)]
      [%shut ~]
      [%view ~]
  ==
::  $task: A request to Dill.
+$  task
  $~  [%vega ~]
  $%  $>(%born vane-task)
      [%boot lit=? p=*]
      [%crop p=@ud]
      [%flog p=flog]
      [%heft ~]
      $>(%init vane-task)
      [%logs p=(unit ~)]
      [%mass ~]
      [%quac p=(list quac)]
      [%meld ~]
      [%pack ~]
      [%seat =desk]
      [%shot ses=@tas task=session-task]
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%verb ~]
      [%knob tag=term level=?(%hush %soft %loud)]
      session-task
      told
  ==
::  $gift: A response from Dill.
+$  gift
  $%  [%blit p=(list blit)]
      [%logo ~]
      [%meld ~]
      [%pack ~]
      [%trim p=@ud]
      [%logs =told]
      [%meme p=(list quac)]
      [%quac ~]
  ==
--
