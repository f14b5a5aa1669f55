::  The suite of ciphers that ships use among themselves.
|%
::  Suite B: Ed25519 and AES-SIV. Start with +nu, as in (pit:nu:crub 512 eny).
++  crub
  ^-  acru:ames
  =|  [public=[cry=@ sgn=@] secret=(unit [cry=@ sgn=@])]
  =>  |%
      ::  The seeds of the private keys; crash if only the public keys are known.
      ++  seeds  ?~(secret ~|(%pubkey-only !!) u.secret)
      ::  The key that is shared with the owner of a public key.
      ++  shared
        |=  peer=pass
        =/  seed  cry:seeds
        ?>  =('b' (end 3 peer))
        (shax (shar:ed (rsh [3 33] peer) seed))
      ::  Read the tag, size and ciphertext of a jammed message.
      ++  unpack  |=(packed=@ ;;([@ @ @] (cue packed)))
      --
  |%
  ::  Ways to give the suite its keys.
  ++  nu
    |%
    ::  From the first w bits of a seed.
    ++  pit
      |=  [w=@ seed=@]
      (nol (cat 3 'B' (shal (div (add w 7) 8) seed)))
    ::  From a private key.
    ++  nol
      |=  a=ring
      ?.  =('B' (end 3 a))  ~|(%not-crub-seckey !!)
      =/  pair  [cry=(rsh [3 33] a) sgn=(cut 3 [1 32] a)]
      ..nu(secret `pair, public [(puck:ed cry.pair) (puck:ed sgn.pair)])
    ::  From a public key.
    ++  com
      |=  a=pass
      ?.  =('b' (end 3 a))  ~|(%not-crub-pubkey !!)
      ..nu(secret ~, public [(rsh [3 33] a) (cut 3 [1 32] a)])
    --
  ::  The keys and their fingerprints.
  ++  ex
    |%
    ::  The public key.
    ++  pub  `pass`(cat 3 'b' (cat 8 sgn.public cry.public))
    ::  The private key.
    ++  sec  `ring`(cat 3 'B' (cat 8 sgn:seeds cry:seeds))
    ::  The public key's fingerprint.
    ++  fig  `@uvH`(shaf %bfig pub)
    ::  A passcode made from the private key.
    ++  pac  `@uvG`(end 6 (shaf %bcod sec))
    --
  ::  Operations with a key pair.
  ++  as
    |%
    ::  A signature alone.
    ++  sigh  |=(msg=@ (sign:ed msg sgn:seeds))
    ::  A message with its signature.
    ++  sign  |=(msg=@ (jam (sigh msg) msg))
    ::  Does a signature hold for a message?
    ++  safe  |=([sig=@ msg=@] (veri:ed sig msg sgn.public))
    ::  The message from +sign, if its signature holds.
    ++  sure
      |=  txt=@
      ^-  (unit @)
      =/  signed  ;;([@ @] (cue txt))
      ?:((safe signed) `+.signed ~)
    ::  Sign a message and encrypt it to a public key.
    ++  seal
      |=  [bpk=pass msg=@]
      (jam (~(en siva:aes (shared bpk) ~) (sign msg)))
    ::  The message from +seal, given its sender's public key.
    ++  tear
      |=  [bpk=pass txt=@]
      ^-  (unit @)
      =/  signed  (~(de siva:aes (shared bpk) ~) (unpack txt))
      ?~(signed ~ (sure:as:(com:nu bpk) u.signed))
    --
  ::  Encrypt with a shared key.
  ++  en  |=([key=@J msg=@] (jam (~(en sivc:aes (shaz key) ~) msg)))
  ::  Decrypt with a shared key; ~ on failure.
  ++  de  |=([key=@J txt=@] (~(de sivc:aes (shaz key) ~) (unpack txt)))
  ::  Decrypt with a shared key; crash on failure.
  ++  dy  |=([key=@J cph=@] (need (de key cph)))
  --
--
