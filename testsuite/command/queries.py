#!/usr/bin/env python3
"""Checks the unsat cores and the values that the command gives for seeded problems.

usage: queries.py CCPERM [COUNT]
"""
import sys
from typing import Any

from agreement import answers, report, run
from random_problems import Problem, Term, show, substitute, subterms, variables_of
from smtlib import parse


def formulas_of(problem: Problem) -> list[str]:
    """What is asserted at the end of the problem's script."""
    formulas = []
    for scope in problem.scopes:
        formulas += [form.format(*map(show, sides)) for form, sides in scope.facts]
        for axiom in scope.axioms:
            variables = "".join(f"({name} U)" for name, _ in variables_of(axiom))
            formulas.append(f"(forall ({variables}) (= {show(axiom[0])} {show(axiom[1])}))")
    return formulas


def script_of(problem: Problem, formulas: list[str]) -> str:
    return "(reset)" + problem.declarations + "".join(
        f"(assert (! {formula} :named n{index}))" for index, formula in enumerate(formulas)
    ) + "(check-sat)"


def check_cores(ccperm: str, problems: list[Problem]) -> None:
    goals = [formulas_of(each) + [f"(distinct {' '.join(show(each.term(1)) for _ in range(6))})"]
             for each in problems]
    replies = parse(run([ccperm, "-"], "".join(
        script_of(*pair) + "(get-unsat-core)" for pair in zip(problems, goals))))
    cores = [(problem, [formulas[int(name[1:])] for name in core], formulas)
             for problem, formulas, said, core in zip(problems, goals, replies[::2], replies[1::2])
             if said == "unsat"]
    again = answers(run([ccperm, "-"], "".join(script_of(each, core) for each, core, _ in cores)))
    report(len(cores) > len(problems) // 4 and again == ["unsat"] * len(cores),
           f"{len(cores)} cores are unsat by themselves")
    kept = sum(len(core) for _, core, _ in cores)
    given = sum(len(formulas) for _, _, formulas in cores)
    report(kept < given // 2, f"they keep {kept} of {given} assertions")


def law_instances(problem: Problem) -> list[tuple[Term, Term]]:
    instances = []
    for axiom in [axiom for scope in problem.scopes for axiom in scope.axioms] * 5:
        values = {variable: problem.term(2) for variable in variables_of(axiom)}
        instances.append((substitute(axiom[0], values), substitute(axiom[1], values)))
    return instances


def is_model(problem: Problem, instances: list[tuple[Term, Term]], value: dict[Term, Any]) -> bool:
    """Whether the values make each function a function, and satisfy the facts and the laws."""
    tables: dict[Any, Any] = {}
    holds = all(tables.setdefault((term[0], *map(value.get, term[1])), result) == result
                for term, result in value.items())
    for form, sides in (fact for scope in problem.scopes for fact in scope.facts):
        shown = [value[side] for side in sides]
        holds &= {"{}": shown == ["true"], "(not {})": shown == ["false"],
                  "(= {} {})": len(set(shown)) == 1}[form]
    return holds and all(value[left] == value[right] for left, right in instances)


def check_values(ccperm: str, problems: list[Problem]) -> None:
    models = wrong = 0
    for problem in problems:
        instances = law_instances(problem)
        sides = [side for scope in problem.scopes for _, each in scope.facts for side in each]
        sides += [side for instance in instances for side in instance]
        terms = list(dict.fromkeys(part for side in sides for part in subterms(side)))
        problem.random.shuffle(terms)
        # One query for each term, so that later answers must agree with earlier ones.
        answer, *replies = parse(run([ccperm, "-"], script_of(problem, formulas_of(problem))
                                     + "".join(f"(get-value ({show(term)}))" for term in terms)))
        if answer == "sat":
            models += 1
            wrong += any(reply[0] == "error" for reply in replies) or not is_model(
                problem, instances, {term: reply[0][1] for term, reply in zip(terms, replies)})
    report(models > len(problems) // 2 and wrong == 0, f"{wrong} of {models} models are wrong")


if __name__ == "__main__":
    seeded = [Problem(seed, seed % 2 == 1) for seed in range(int((sys.argv + ["100"])[2]))]
    check_cores(sys.argv[1], seeded)
    check_values(sys.argv[1], seeded)
