::  Layouts of fields in an atom.
|%
::  The mold of a layout: fields in blocks of one size, or two layouts in a row.
++  plot
  =>  |%
      ::  A field: an atom, one of a given width, a cut of one, or a layout.
      +$  plat
        $@  @
        $^  $%  [[%c ~] (pair (pair step step) @)]
                [[%m ~] (pair (pair step step) @)]
                [[%s ~] p=plot]
            ==
        (pair step @)
      --
  =<  $
  |%
  ++  $  $^([l=$ r=$] [a=bloq b=(list plat)])
  ::  The atom that a layout describes, with its block size and its length in blocks.
  ++  fax
    |=  p=$
    ^-  (trel @ bloq step)
    =*  whole  $
    =/  join
      |=  [low=(trel @ bloq step) high=(trel @ bloq step)]
      ^-  (trel @ bloq step)
      =/  start  (rig [q.low r.low] q.high)
      [(con p.low (lsh [q.high start] p.high)) q.high (add start r.high)]
    ?^  -.p  (join whole(p l.p) whole(p r.p))
    =/  size  a.p
    =/  measured  |=(value=@ [value size (^met size value)])
    =/  done=(trel @ bloq step)  [0 size 0]
    =/  fields  b.p
    |-  ^+  done
    ?~  fields  done
    =*  field  i.fields
    =;  next=(trel @ bloq step)  $(fields t.fields, done (join done next))
    ?@  field  (measured field)
    ?@  -.field  [(end [size p.field] q.field) size p.field]
    ?-  -.field
      [%m ~]  (measured (cut size p.field q.field))
      [%c ~]  [(cut size p.field q.field) size q.p.field]
      [%s ~]  =/(inner (fax p.field) [p.inner size (rig +.inner size)])
    ==
  ::  The block size of a layout, and its length in blocks.
  ++  met
    |=  p=$
    ^-  (pair bloq step)
    +:(fax p)
  --
--
