"""Checks the claim in the first line of README.txt against drawing.csv and prices.csv."""
import csv
import math
import re
import sys
from fractions import Fraction
from pathlib import Path

HERE = Path(__file__).parent


def table(name):
    with open(HERE / name, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def require(holds, otherwise):
    if not holds:
        sys.exit("REJECTED. " + otherwise)


claim = (HERE / "README.txt").read_text(encoding="utf-8").splitlines()[0]
pages, enough, needed = map(Fraction, re.findall(r"\d+(?:\.\d+)?", claim))
drawing, priced = table("drawing.csv"), table("prices.csv")
ends = [tuple(sorted(int(row[end + "_position"]) for end in ("source", "target"))) for row in drawing]
page = [int(row["page"]) for row in drawing]
weight = [Fraction(row["weight"]) for row in priced]
price = [Fraction(row["price"]) for row in priced]
require(ends == [(int(row["left"]), int(row["right"])) for row in priced], "The two tables have different edges.")
require(all(number >= 0 for number in weight + price), "A weight or a price is negative.")

# The drawing: each node has one place, no page has a crossing, and so much is deleted.
places = {(row[end], row[end + "_position"]) for row in drawing for end in ("source", "target")}
require(len(places) == len(dict(places)) == len({place for _, place in places}), "Nodes and positions do not match.")
require(all(0 <= p <= pages for p in page), "An edge lies on a page that the book does not have.")
kept = [(p, a, b) for p, (a, b) in zip(page, ends) if p > 0]
require(not any(p == q and a < c < b < d for p, a, b in kept for q, c, d in kept), "Two edges of a page cross.")
deleted = sum(w for w, p in zip(weight, page) if p == 0)
require(deleted == enough, f"The drawing deletes {deleted}, not {enough}.")

# The bound. best[i][j] is the largest sum of weight - price over edges within i..j that do not cross.
rest = [w - c for w, c in zip(weight, price)]
index = {position: i for i, position in enumerate(sorted({end for pair in ends for end in pair}))}
n = len(index)
starting = [{} for _ in range(n)]
for (a, b), value in zip(ends, rest):
    if value > 0 and a < b:
        starting[index[a]][index[b]] = starting[index[a]].get(index[b], 0) + value
best = [[0] * (n + 1) for _ in range(n + 1)]
for i in reversed(range(n)):
    for j in range(i + 1, n):
        # Either no shorter edge starts at i, or the longest of them ends at some k.
        inner = max([best[i + 1][j]] + [best[i][k] + best[k][j] for k in starting[i] if k < j])
        best[i][j] = inner + starting[i].get(j, 0)
loops = sum(value for (a, b), value in zip(ends, rest) if value > 0 and a == b)
bound = max(0, sum(rest) - pages * (best[0][n - 1] + loops))

# Any sum of the weights is a whole multiple of their common unit.
unit = Fraction(1, math.lcm(1, *(w.denominator for w in weight)))
proven = math.ceil(bound / unit) * unit
require(proven >= needed, f"The prices prove {proven}, not {needed}.")
print(f"VERIFIED. {deleted} is deleted, and at least {proven} must be." + (" The drawing is optimal." if proven == deleted else ""))
