!:
=>  ..part
|%
++  lull  %9
++  refuse  |=(it=@ ?>(=(0 it) it))
--
