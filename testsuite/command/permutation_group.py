"""Membership in a permutation group, by Knuth's form of the Schreier-Sims algorithm."""
from collections.abc import Iterable

Permutation = tuple[int, ...]


def product(first: Permutation, second: Permutation) -> Permutation:
    return tuple(second[point] for point in first)


def inverse(permutation: Permutation) -> Permutation:
    return tuple(sorted(range(len(permutation)), key=permutation.__getitem__))


class Group:
    def __init__(self, degree: int, generators: Iterable[Permutation]) -> None:
        identity = tuple(range(degree))
        self.generators: list[list[Permutation]] = [[] for _ in identity]
        # undo[level][point] takes POINT back to LEVEL, and fixes all that is below LEVEL.
        self.undo = [{level: identity} for level in identity]
        for generator in generators:
            self.add(generator, 0)

    def contains(self, permutation: Permutation) -> bool:
        for level, undo in enumerate(self.undo):
            if permutation[level] not in undo:
                return False
            if permutation[level] != level:
                permutation = product(permutation, undo[permutation[level]])
        return True

    def add(self, generator: Permutation, level: int) -> None:
        if self.contains(generator):
            return
        undo = self.undo[level]
        self.generators[level].append(generator)
        pending = [product(inverse(back), generator) for back in undo.values()]
        while pending:
            element = pending.pop()
            if element[level] in undo:
                self.add(product(element, undo[element[level]]), level + 1)
            else:
                undo[element[level]] = inverse(element)
                pending += [product(element, other) for other in self.generators[level]]
