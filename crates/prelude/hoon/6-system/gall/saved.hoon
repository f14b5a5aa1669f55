::  An agent as Gall saves it.
|%
::  A saved agent, with the version of its format.
+$  egg-any  $%([%15 egg-15] [%16 egg])
::  $egg: A saved agent, or what remains of one that was deleted.
+$  egg
  $%  [%nuke sky=(map spur @ud) cop=(map coop hutch)]
      $:  %live
          control-duct=duct  run-nonce=@t  sub-nonce=@  =stats
          =bitt  =boat  =boar
          code=~  old-state=[%| vase]  =beak  marks=(map duct mark)
          sky=farm
          ken=(jug spar:ames wire)
          pen=(jug spar:ames wire)
          gem=(jug coop [path page])
  ==  ==
::  A saved agent in the format before that.
+$  egg-15
  $%  [%nuke sky=(map spur @ud)]
      $:  %live
          control-duct=duct  run-nonce=@t  sub-nonce=@  =stats
          =bitt  =boat  =boar
          code=~  old-state=[%| vase]  =beak  marks=(map duct mark)
          sky=(map spur plot)
          ken=(jug spar:ames wire)
  ==  ==
::  $stats: How many events an agent has had, with the entropy and time of the last.
+$  stats  [change=@ud eny=@uvJ time=@da]
::  The revisions published at a path, and the highest that was removed.
+$  plot  [bob=(unit @ud) fan=fans]
::  The revision and key of a guarded path.
+$  hutch  [rev=@ud idx=@ud key=@]
::  All that an agent has published, as a tree.
+$  farm
  $+  farm
  $~  [%plot ~ ~]
  $%([%coop p=hutch q=(map path plot)] [%plot p=(unit plot) q=(map @ta farm)])
::  $scar: Numbers that stand for ducts.
+$  scar  [p=@ud q=(map duct bone) r=(map bone duct)]
--
