::  What others ask of the file system, and hear from it.
|%
::  $care: The kind of a read, such as %x for a file or %y for a listing.
+$  care  ?(%a %b %c %d %e %f %p %q %r %s %t %u %v %w %x %y %z)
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
::  A read of a desk, with the version of its format.
+$  riff-any  $%([%1 =riff])
::  A read with its desk.
+$  rump  [p=care q=case r=@tas s=path]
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
::  Rules by path.
+$  regs  (map path rule)
::  Under which paths old versions of files are kept.
+$  norm  (axal ?)
::  $clue: A request to drop old versions of files, or to get them back.
+$  clue
  $%  [%lobe =lobe]
      [%all ~]
      [%pick ~]
      [%norm =ship =desk =norm]
      [%worn =ship =desk =tako =norm]
      [%seek =ship =desk =cash]
  ==
::  $task: A request to Clay.
+$  task
  $~  [%vega ~]
  $%  [%boat ~]
      [%cred nom=@ta cew=crew]
      [%crew ~]
      [%crow nom=@ta]
      [%drop des=desk]
      [%esse des=desk ese=?]
      [%info des=desk dit=nori]
      $>(%init vane-task)
      [%into des=desk all=? fis=mode]
      [%merg des=desk her=@p dem=desk cas=case how=germ]
      [%fuse des=desk bas=beak con=(list [beak germ])]
      [%mont pot=term bem=beam]
      [%dirk pot=term]
      [%ogre pot=$@(term beam)]
      [%park des=desk yok=yoki ran=rang]
      [%perm des=desk pax=path rit=rite]
      [%pork ~]
      [%prep lat=(map lobe page)]
      [%rein des=desk ren=rein]
      [%stir arg=*]
      [%tire p=(unit ~)]
      [%tomb =clue]
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%warp wer=ship rif=riff]
      [%werp who=ship wer=ship rif=riff-any]
      [%wick ~]
      [%zeal lit=(list [=desk =zest])]
      [%zest des=desk liv=zest]
      $>(%plea vane-task)
  ==
::  $gift: A response from Clay.
+$  gift
  $%  [%boon payload=*]
      [%croz rus=(map desk [r=regs w=regs])]
      [%cruz cez=(map @ta crew)]
      [%dirk p=@tas]
      [%ergo p=@tas q=mode]
      [%hill p=(list @tas)]
      [%done error=(unit error:ames)]
      [%mere p=(each (set path) (pair term tang))]
      [%ogre p=@tas]
      [%rule red=dict wit=dict]
      [%tire p=(each rock:tire wave:tire)]
      [%writ p=riot]
      [%wris p=[%da p=@da] q=(set (pair care path))]
  ==
--
