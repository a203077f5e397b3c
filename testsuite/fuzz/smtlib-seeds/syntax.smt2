(set-info :source |two
lines|) ; a comment
(declare-sort U 0)(declare-sort L 1)(define-sort V () (L U))(declare-fun |a b| () V)
(declare-fun k (Bool V) U)(declare-fun p (U) Bool)(declare-const q Bool)(declare-const r Bool)
(define-fun m ((x Bool) (y V)) U (k x y))
(assert (! (let ((u (m q |a b|)) (v (m r (as |a b| V)))) (and (p u) (not (p v)))) :named n))
(check-sat-assuming (q r))(echo "a ""b""")
(assert (distinct q r true))(check-sat)(reset)
(declare-const i Int)(assert (or (< i 1) (= ((_ extract 1 0) #b101) (_ bv1 2))))(check-sat)(exit)
