"""Searches with RDKit and FPSim2, on one thread, as the peers of `benchmarks/run speed --only search`.

The arguments are a file of `smiles id` lines, a file of `kind query` lines, and the output. A kind
is a query file's name, or `similar`. The output has a line of hit ids for each substructure query,
then `seconds KIND TIME` for each kind and for `build`.
"""
import os
import sys
import tempfile
import time
from collections import Counter

from FPSim2 import FPSim2Engine
from FPSim2.io import create_db_file
from rdkit import Chem, RDLogger
from rdkit.Chem import rdSubstructLibrary as library

RDLogger.DisableLog("rdApp.*")
seconds = Counter()


def timed(kind, work, *arguments):
    start = time.perf_counter()
    result = work(*arguments)
    seconds[kind] += time.perf_counter() - start
    return result


def build(rows):
    """Returns the library, and the rows that RDKit can read."""
    holder, screens, read = library.CachedMolHolder(), library.PatternHolder(), []
    for smiles, name in rows:
        molecule = Chem.MolFromSmiles(smiles)
        if molecule is not None:
            holder.AddBinary(molecule.ToBinary())
            screens.AddFingerprint(screens.MakeFingerprint(molecule))
            read.append((smiles, name))
    return library.SubstructLibrary(holder, screens), read


def search(index, kind, text):
    query = Chem.MolFromSmarts(text) if kind.endswith(".smarts") else Chem.MolFromSmiles(text)
    return index.GetMatches(query, useChirality=False, numThreads=1, maxResults=len(index))


def nearest(rows, queries):
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "fingerprints.h5")
        create_db_file(
            mols_source=[[smiles, number] for number, (smiles, _) in enumerate(rows, 1)],
            filename=path,
            mol_format="smiles",
            fp_type="Morgan",
            fp_params={"radius": 2, "fpSize": 2048},
        )
        engine = FPSim2Engine(path)
    for kind in ("warming", "similar"):
        for query in queries:
            timed(kind, lambda text: engine.top_k(text, k=10, threshold=0.0, n_workers=1), query)


with open(sys.argv[1]) as molecules, open(sys.argv[2]) as lines, open(sys.argv[3], "w") as output:
    index, readable = timed("build", build, [line.split() for line in molecules])
    asked = [line.split() for line in lines]
    for kind, text in asked:
        if kind != "similar":
            print(*(readable[hit][1] for hit in timed(kind, search, index, kind, text)), file=output)
    nearest(readable, [text for kind, text in asked if kind == "similar"])
    for kind, spent in seconds.items():
        print("seconds", kind, spent, file=output)
