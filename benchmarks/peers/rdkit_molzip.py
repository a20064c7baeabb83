"""Joins rows with RDKit's molzip, as the judge of `benchmarks/run rgroups`.

Each line of the input holds a member and its row's parts as one SMILES, separated by a tab. The
output has the lines whose parts do not give one of the member's fragments.
"""
import sys

from rdkit import Chem, RDLogger

RDLogger.DisableLog("rdApp.*")


def rebuilds(member, parts):
    try:
        joined = Chem.RemoveHs(Chem.molzip(Chem.MolFromSmiles(parts)))
        # Read once more, since RDKit's spelling of cis and trans on a ring depends on its source.
        smiles = Chem.CanonSmiles(Chem.MolToSmiles(joined))
        return smiles in Chem.CanonSmiles(member).split(".")
    except Exception:  # RDKit refuses bad parts with errors of many kinds.
        return False


with open(sys.argv[1]) as rows, open(sys.argv[2], "w") as output:
    output.writelines(line for line in rows if not rebuilds(*line.rstrip("\n").split("\t")))
