::  Tuples of atoms as paths.
|%
::  Write atoms into a path and read them back.
++  wired
  ^?
  =>  |%
      ::  The mold of the aura that a constant names.
      ++  aura-mold
        |*  aura=@tas
        ?+  aura  @
          %p   @p    %c   @c    %f   @f    %s    @s
          %t   @t    %ta  @ta   %tas  @tas
          %da  @da   %dr  @dr   %if  @if   %is   @is
          %u   @u    %ub  @ub   %uc  @uc   %ui   @ui
          %uv  @uv   %uw  @uw   %ux  @ux
        ==
      ::  The mold of that aura, under the constant's face.
      ++  odo
        |*  a=@tas
        |=  b=*
        =/  check  (aura-mold a)
        a(, (check b))
      --
  |%
  ::  Write a tuple of atoms as a path, given their auras: (dray ~[%p %ud] ~zod 5).
  ++  dray
    |*  [a=[@tas (pole @tas)] b=*]
    ?~  +.a  [(scot -.a ;;(@ b)) ~]
    [(scot -.a ;;(@ -.b)) (dray +.a +.b)]
  ::  Read a tuple of atoms from a path, given their auras: (raid /~zod/5 ~[%p %ud]).
  ++  raid
    |*  [a=path b=[@tas (pole @tas)]]
    =/  aura   -.b
    =/  check  (aura-mold aura)
    ::  The value takes the aura's place, and so keeps its face.
    =/  first  aura(, (check (slav aura -.a)))
    ?~  +.b  first
    [first (raid +.a +.b)]
  --
--
