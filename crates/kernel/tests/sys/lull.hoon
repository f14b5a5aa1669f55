!:
=>  ..part
|%
++  lull  %9
++  refuse  |=(it=@ ?>(=(0 it) it))
++  box
  |=  item=@
  |%
  ++  peek  |=(~ ^-(@ud item))                          ::  what is inside
  --
--
