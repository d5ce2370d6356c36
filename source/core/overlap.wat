;; The solver's inner loop. It is WebAssembly for one instruction that JavaScript lacks: a 64-bit
;; population count. All arguments are byte addresses or byte lengths.
(module
  ;; 15 pages of 64 KiB hold the largest sign (800,000 bytes), glyph (2,048) and table (100,000).
  (memory (export "memory") 15)

  ;; Slides a glyph along a sign a column at a time, and adds the number of dots lit in both to each
  ;; 16-bit entry of the table. The glyph is padded with zeros to a multiple of 8 bytes.
  (func (export "addOverlaps")
    (param $sign i32) (param $columnBytes i32)
    (param $glyph i32) (param $glyphBytes i32)
    (param $entry i32) (param $tableEnd i32)
    (local $offset i32) (local $shared i64)

    (loop $eachColumn
      (local.set $shared (i64.load16_u (local.get $entry)))
      (local.set $offset (i32.const 0))

      (loop $eachWord
        ;; shared += popcount(sign[offset] & glyph[offset])
        (local.set $shared
          (i64.add
            (local.get $shared)
            (i64.popcnt
              (i64.and
                (i64.load (i32.add (local.get $sign) (local.get $offset)))
                (i64.load (i32.add (local.get $glyph) (local.get $offset)))))))
        (local.set $offset (i32.add (local.get $offset) (i32.const 8)))
        (br_if $eachWord (i32.lt_u (local.get $offset) (local.get $glyphBytes))))

      (i64.store16 (local.get $entry) (local.get $shared))
      (local.set $sign (i32.add (local.get $sign) (local.get $columnBytes)))
      (local.set $entry (i32.add (local.get $entry) (i32.const 2)))
      (br_if $eachColumn (i32.lt_u (local.get $entry) (local.get $tableEnd))))))
