# Mutants that a conforming server may send, whatever the clause. Model-labelled; see docs/mutation.md.
- field: Allow
  mutation: dropped
  reason: RFC 3261 13.2.1 and 13.3.1.4 make Allow a SHOULD, and TS 24.379 does not ask for it.
