;; The solver's inner loop. It is WebAssembly for one instruction that JavaScript lacks: a 64-bit
;; population count. All arguments but the weight are byte addresses or byte lengths.
(module
  ;; The caller grows the memory to hold each sign and glyph.
  (memory (export "memory") 1)

  ;; Slides a glyph along a sign a column at a time, and adds the weight of each dot lit in both to
  ;; each 32-bit entry of the table. The glyph is padded with zeros to a multiple of 8 bytes.
  (func (export "addOverlaps")
    (param $sign i32) (param $columnBytes i32) (param $weight i32)
    (param $glyph i32) (param $glyphBytes i32)
    (param $entry i32) (param $tableEnd i32)
    (local $offset i32) (local $shared i64)

    (loop $eachColumn
      (local.set $shared (i64.const 0))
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

      ;; entry += weight * shared
      (i32.store (local.get $entry)
        (i32.add
          (i32.load (local.get $entry))
          (i32.mul (local.get $weight) (i32.wrap_i64 (local.get $shared)))))
      (local.set $sign (i32.add (local.get $sign) (local.get $columnBytes)))
      (local.set $entry (i32.add (local.get $entry) (i32.const 4)))
      (br_if $eachColumn (i32.lt_u (local.get $entry) (local.get $tableEnd))))))
