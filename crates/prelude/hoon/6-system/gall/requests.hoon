::  What others ask of Gall, and hear from it.
|%
::  A request to an agent, typed or not.
+$  deal  $%([%raw-poke =mark =noun] task:agent)
::  A response from an agent, typed or not.
+$  unto  $%([%raw-fact =mark =noun] sign:agent)
::  Agents to run, each with its source.
+$  load  (list [=dude =beak =agent])
::  A topic that Gall can log.
+$  verb  ?(%odd)
::  An agent, what was done to it, and when.
+$  suss  (trel dude @tas @da)
::  $task: A request to Gall.
+$  task
  $~  [%vega ~]
  $%  [%clog id=*]
      [%deal p=sack q=term r=deal]
      [%sear =ship]
      [%jolt =desk =dude]
      [%idle =dude]
      [%load =load]
      [%nuke =dude]
      [%doff dude=(unit dude) ship=(unit ship)]
      [%rake dude=(unit dude) all=?]
      [%lave subs=(list [?(%g %a) ship dude duct])]
      $>(%halt deep:ames)
      $>(%init vane-task)
      $>(%trim vane-task)
      $>(%vega vane-task)
      $>(%plea vane-task)
      [%spew veb=(list verb)]
      [%sift dudes=(list dude)]
  ==
::  $gift: A response from Gall.
+$  gift
  $%  [%boon payload=*]
      [%noon id=* payload=*]
      [%done error=(unit error:ames)]
      [%flub agent=(unit term)]
      [%spur ~]
      [%unto p=unto]
  ==
--
