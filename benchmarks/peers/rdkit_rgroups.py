"""RDKit's R-group decomposition with its defaults, as the peer of `benchmarks/run rgroups`.

Each line of the input holds a core and its members. Each line of the output holds a series'
number, a matched member's number and its groups. All are separated by tabs.
"""
import sys
import time

from rdkit import Chem, RDLogger
from rdkit.Chem.rdRGroupDecomposition import RGroupDecompose

RDLogger.DisableLog("rdApp.*")
seconds = 0.0
with open(sys.argv[1]) as series, open(sys.argv[2], "w") as output:
    for number, line in enumerate(series):
        core, *members = line.rstrip("\n").split("\t")
        start = time.perf_counter()
        molecules = [Chem.MolFromSmiles(smiles) for smiles in members]
        rows, unmatched = RGroupDecompose([Chem.MolFromSmiles(core)], molecules, asSmiles=True)
        seconds += time.perf_counter() - start
        matched = sorted(set(range(len(members))) - set(unmatched))
        for member, row in zip(matched, rows):
            groups = [f"{key}={smiles}" for key, smiles in row.items() if key != "Core"]
            print(number, member, *groups, sep="\t", file=output)
print(f"decompose_s={seconds:.3f}")
