"""No back end lacks an operation of the language."""

from tariff_engine.evaluators.columnar import operations as columnar
from tariff_engine.evaluators.rowwise import operations as rowwise
from tariff_engine.prove.operations import Operations
from tariff_engine.prove.terms import Logic
from tariff_yaml.model.expressions import Op


def test_each_back_end_implements_every_operation():
    prover = Operations(Logic(100), for_example=False)
    assert set(rowwise.OPERATIONS) == set(columnar.OPERATIONS) == set(prover.operations) == set(Op)
