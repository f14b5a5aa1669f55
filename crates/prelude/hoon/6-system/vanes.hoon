::  What agents say to the smaller vanes, and hear from them.
|%
::  The molds of the network.
++  ames
  ^?
  |%
  ::  $spar: A path on a ship.
  +$  spar  [=ship =path]
  ::  $error: Why a request was refused.
  +$  error  [tag=@tas =tang]
  ::  $plea: A request to a vane on another ship.
  +$  plea  [vane=@tas =path payload=*]
  ::  $address: A runtime's address for a ship.
  +$  address  @uxaddress
  ::  $lane: The way to a ship: a galaxy, or an address.
  +$  lane  (each @pC address)
  ::  $roar: A signed answer to a remote read.
  +$  roar  (tale:pki:jael (pair path (unit (cask))))
  ::  $task: A request to Ames.
  +$  task
    $%  [%cork =ship]
        [%plea =ship =plea]
        [%keen sec=(unit [idx=@ key=@]) spar]
        [%chum spar]
        [%yawn spar]
        [%wham spar]
        [%prod ships=(list ship)]
        [%sift ships=(list ship)]
        [%snub form=?(%allow %deny) ships=(list ship)]
        [%goad =ship]
    ==
  ::  $gift: A response from Ames.
  +$  gift
    $~  [%lost ~]
    $%  [%boon payload=*]
        [%done error=(unit error)]
        [%lost ~]
        [%near spar dat=(unit (unit page))]
        [%tune spar roar=(unit roar)]
        [%sage sage=(pair spar $@(~ page))]
    ==
  ::  The shape of a suite of ciphers, such as crub:crypto.
  +$  acru
    $_  ^?
    |%
    ::  Operations with a key pair.
    ++  as
      ^?
      |%
      ::  Sign a message and encrypt it to a public key.
      ++  seal  |~([a=pass b=@] *@)
      ::  A message with its signature.
      ++  sign  |~(a=@ *@)
      ::  A signature alone.
      ++  sigh  |~(a=@ *@)
      ::  The message from +sign, if its signature holds.
      ++  sure  |~(a=@ *(unit @))
      ::  Does a signature hold for a message?
      ++  safe  |~([a=@ b=@] *?)
      ::  The message from +seal, given its sender's public key.
      ++  tear  |~([a=pass b=@] *(unit @))
      --
    ::  Encrypt with a shared key.
    ++  en  |~([a=@ b=@] *@)
    ::  Decrypt with a shared key; ~ on failure.
    ++  de  |~([a=@ b=@] *(unit @))
    ::  Decrypt with a shared key; crash on failure.
    ++  dy  |~([a=@ b=@] *@)
    ::  The keys and their fingerprints.
    ++  ex
      ^?
      |%
      ::  The public key.
      ++  pub  *pass
      ::  The private key.
      ++  sec  *ring
      ::  The public key's fingerprint.
      ++  fig  *@uvH
      ::  A passcode made from the private key.
      ++  pac  *@uvG
      --
    ::  Ways to give the suite its keys.
    ++  nu
      ^?
      |%
      ::  From a number of bits and a seed.
      ++  pit  |~([a=@ b=@] ^?(..nu))
      ::  From a private key.
      ++  nol  |~(a=ring ^?(..nu))
      ::  From a public key.
      ++  com  |~(a=pass ^?(..nu))
      --
    --
  --
::  The molds of timers.
++  behn
  ^?
  |%
  ::  $task: A request to Behn: set or cancel a timer.
  +$  task  $~([%vega ~] $%([%wait p=@da] [%rest p=@da] [%wake ~] [%vega ~]))
  ::  $gift: A response from Behn.
  +$  gift  $%([%doze p=(unit @da)] [%wake error=(unit tang)] [%meta p=vase])
  --
::  The molds of the terminal.
++  dill
  ^?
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
  ::  $told: Something to print.
  +$  told  $%([%crud p=@tas q=tang] [%talk p=(list tank)] [%text p=tape])
  ::  $flog: A request for the default terminal.
  +$  flog
    $%  [%crop p=@ud]
        [%crud p=@tas q=tang]
        [%heft ~]
        [%meld ~]
        [%pack ~]
        [%text p=tape]
        [%verb ~]
    ==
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
    $%  [%flog p=flog]
        [%logs p=(unit ~)]
        [%shot ses=@tas task=session-task]
        [%vega ~]
        session-task
        told
    ==
  ::  $gift: A response from Dill.
  +$  gift  $%([%blit p=(list blit)] [%logo ~] [%logs =told])
  --
::  The molds of the HTTP client.
++  iris
  ^?
  |%
  ::  $outbound-config: How many redirects to follow, and how often to try again.
  +$  outbound-config  [redirects=_5 retries=_3]
  ::  A body and its MIME type.
  +$  mime-data  [type=@t data=octs]
  ::  $client-response: How a request stands.
  +$  client-response
    $%  $:  %progress
            =response-header:http
            bytes-read=@ud
            expected-size=(unit @ud)
            incremental=(unit octs)
        ==
        [%finished =response-header:http full-file=(unit mime-data)]
        [%cancel ~]
    ==
  ::  A request to Iris.
  +$  task
    $~  [%vega ~]
    $%([%request =request:http =outbound-config] [%cancel-request ~] [%vega ~])
  ::  $gift: A response from Iris.
  +$  gift
    $%  [%request id=@ud request=request:http]
        [%cancel-request id=@ud]
        [%http-response =client-response]
    ==
  ::  A finished response in the older form of httr:eyre.
  ++  to-httr
    |=  [header=response-header:http full-file=(unit mime-data)]
    ^-  httr:eyre
    [status-code.header headers.header ?~(full-file ~ `data.u.full-file)]
  --
::  The molds of keys.
++  jael
  ^?
  |%
  ::  Signatures.
  ++  pki
    ^?
    |%
    ::  A key's fingerprint.
    +$  hand  @uvH
    ::  A ship at one revision of its keys.
    +$  mind  [who=ship lyf=life]
    ::  A signature.
    +$  oath  @
    ::  A value, and the ships that signed it.
    ++  tale  |$([typ] [dat=typ syg=(map ship (pair life oath))])
    --
  ::  What a ship boots from.
  +$  seed  [who=ship lyf=life key=ring sig=(unit oath:pki)]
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
    --
  ::  News of ships' public keys.
  +$  public-keys-result
    $%([%full points=(map ship point)] [%diff who=ship =diff:point] [%breach who=ship])
  ::  $task: A request to Jael.
  +$  task
    $~  [%vega ~]
    $%  [%nuke whos=(set ship)]
        [%private-keys ~]
        [%public-keys ships=(set ship)]
        [%rekey =life =ring]
        [%turf ~]
        [%step ~]
        [%vega ~]
    ==
  ::  $gift: A response from Jael.
  +$  gift
    $%  [%private-keys =life vein=(map life ring)]
        [%public-keys =public-keys-result]
        [%turf turf=(list turf)]
    ==
  --
::  The molds of the thread runner.
++  khan
  ^?
  |%
  ::  Where a thread's code is.
  +$  bear  $@(desk beak)
  ::  The mark wanted of a result, and the argument.
  +$  cast  (pair mark page)
  ::  A thread to run, with its arguments.
  ++  fyrd  |$([a] [=bear name=term args=a])
  ::  A thread's result, or its failure.
  ++  avow  |$([a] (each a goof))
  ::  A thread whose result is a vase.
  +$  shed  _*form:(strand:rand ,vase)
  ::  $task: A request to Khan.
  +$  task
    $~  [%vega ~]
    $%([%fard p=(fyrd cage)] [%fyrd p=(fyrd cast)] [%lard =bear =shed] [%vega ~])
  ::  $gift: A response from Khan.
  +$  gift  $%([%arow p=(avow cage)] [%avow p=(avow page)])
  --
::  The molds of ports to other programs.
++  lick
  ^?
  |%
  ::  A port's name.
  +$  name  path
  ::  $gift: A response from Lick: a port opens, closes, sends or receives.
  +$  gift
    $%([%spin =name] [%shut =name] [%spit =name =mark =noun] [%soak =name =mark =noun])
  ::  $task: A request to Lick.
  +$  task  $~([%vega ~] $%([%vega ~] gift))
  --
--
