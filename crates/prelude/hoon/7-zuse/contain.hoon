::  Operations on containers of limited size.
|%
::  Caches and queues of limited size.
++  contain
  ^?
  |%
  ::  Operations on a clock: a cache where each use buys an entry another round.
  ++  by-clock
    |*  [key-type=mold val-type=mold]
    |_  clock=(clock key-type val-type)
    ::  Count a use of a key, up to the clock's depth.
    ++  freshen
      |=  key=key-type
      ^+  clock
      =/  entry  (~(got by lookup.clock) key)
      =/  uses   (min depth.clock +(fresh.entry))
      clock(lookup (~(put by lookup.clock) key [val.entry uses]))
    ::  The value at a key, if any, and the clock after this use.
    ++  get
      |=  key=key-type
      ^-  [(unit val-type) _clock]
      ?.  (~(has by lookup.clock) key)  [~ clock]
      [`val:(~(got by lookup.clock) key) (freshen key)]
    ::  Add an entry, and evict one if need be; a key's value may not change.
    ++  put
      |=  [key=key-type val=val-type]
      ^+  clock
      ?:  =(0 max-size.clock)  clock
      ?:  (~(has by lookup.clock) key)
        ?>(=(val val:(~(got by lookup.clock) key)) (freshen key))
      =.  clock  (trim ?:(=(size.clock max-size.clock) 1 0))
      =.  queue.clock   (~(put to queue.clock) key)
      =.  lookup.clock  (~(put by lookup.clock) key [val 1])
      clock(size +(size.clock))
    ::  Remove the oldest entry that has no uses left; the others lose one.
    ++  evict
      |-  ^+  clock
      =^  oldest  queue.clock  ~(get to queue.clock)
      =/  entry  (~(got by lookup.clock) oldest)
      ?:  =(0 fresh.entry)
        clock(size (dec size.clock), lookup (~(del by lookup.clock) oldest))
      =.  lookup.clock  (~(put by lookup.clock) oldest [val.entry (dec fresh.entry)])
      $(queue.clock (~(put to queue.clock) oldest))
    ::  Evict a number of entries.
    ++  trim
      |=  count=@ud
      ^+  clock
      ?~(count clock $(clock evict, count (dec count)))
    ::  Change the limit, and evict what no longer fits.
    ++  resize
      |=  new-max=@ud
      ^+  clock
      =.  clock  (trim (sub size.clock (min size.clock new-max)))
      clock(max-size new-max)
    ::  Remove every entry.
    ++  purge  `_clock`clock(size 0, queue ~, lookup ~)
    --
  ::  Operations on a capped-queue.
  ++  to-capped-queue
    |*  item-type=mold
    |_  queue=(capped-queue item-type)
    ::  Take the oldest item; crash if there is none.
    ++  get
      ^-  [item-type _queue]
      =/  taken  ~(get to queue.queue)
      [-.taken +.taken (dec size.queue) max-size.queue]
    ::  Add an item: the item that this pushes out, if any, and the queue.
    ++  put
      |=  item=item-type
      ^-  [(unit item-type) _queue]
      =/  full  =(max-size.queue size.queue)
      =.  queue  [(~(put to queue.queue) item) +(size.queue) max-size.queue]
      ?.  full  [~ queue]
      =/  taken  get
      [`-.taken +.taken]
    ::  Change the limit: the items that no longer fit, and the queue.
    ++  resize
      |=  new-max=@ud
      ^-  [(list item-type) _queue]
      ?:  (lte size.queue new-max)  [~ queue(max-size new-max)]
      =/  taken  get
      =/  rest   $(queue +.taken)
      [[-.taken -.rest] +.rest]
    --
  --
--
