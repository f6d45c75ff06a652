#include "oap/paper/sat_reduction.h"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <stdexcept>

#include "oap/reach.h"
#include "paper/examples.h"
#include "support/catch.h"

namespace oap::paper {
namespace {

bool holds(const Formula& formula, const std::vector<bool>& values) {
  const auto isTrue = [&](Literal literal) { return values.at(std::abs(literal) - 1) == (literal > 0); };
  return std::all_of(formula.begin(), formula.end(),
                     [&](const Clause& clause) { return std::any_of(clause.begin(), clause.end(), isTrue); });
}

bool satisfiableByTruthTable(const Formula& formula, int variables) {
  std::vector<bool> values(variables);
  for (unsigned line = 0; line < 1U << variables; ++line) {
    for (int variable = 0; variable < variables; ++variable) values[variable] = (line >> variable & 1U) != 0;
    if (holds(formula, values)) return true;
  }
  return false;
}

std::optional<std::vector<bool>> satisfyByReach(const Formula& formula) {
  const SatReduction reduction = reduceSat(formula);
  const auto witness = reach(reduction.problem, reduction.target);
  if (!witness) return std::nullopt;
  return readTruthValues(reduction, witness->pairs);
}

struct Shape {
  int variables;
  int clauses;
  int shortest;
  int longest;
};

Formula randomFormula(std::mt19937& random, const Shape& shape) {
  Formula formula(shape.clauses);
  for (Clause& clause : formula) {
    clause.resize(draw(random, shape.shortest, shape.longest));
    for (Literal& literal : clause) {
      literal = draw(random, 1, shape.variables);
      if (draw(random, 0, 1) == 0) literal = -literal;
    }
  }
  return formula;
}

TEST_CASE("Theorem 3: the reduction agrees with a truth table", "[paper]") {
  // Each shape is near the point where half of its formulas are satisfiable.
  const Shape shape = GENERATE(Shape{3, 6, 1, 3}, Shape{8, 10, 1, 3}, Shape{5, 12, 2, 2}, Shape{4, 20, 3, 3});
  std::mt19937 random(shape.clauses);
  constexpr int kRounds = 150;
  int satisfiable = 0;
  for (int round = 0; round < kRounds; ++round) {
    const Formula formula = randomFormula(random, shape);
    CAPTURE(formula);
    const auto values = satisfyByReach(formula);
    REQUIRE(values.has_value() == satisfiableByTruthTable(formula, shape.variables));
    if (!values) continue;
    REQUIRE(holds(formula, *values));
    ++satisfiable;
  }
  CHECK(satisfiable >= 20);
  CHECK(kRounds - satisfiable >= 20);
}

TEST_CASE("Theorem 3: k-SAT gives the paper's target and levels", "[paper]") {
  const SatReduction reduction = reduceSat({{1, -2}, {-1, 2}, {1, 2}});
  CHECK(reduction.problem.levels == 7);
  CHECK(reduction.target == Cumulative{1, 2, 3, 4, 5, 6, 6});
  CHECK(reduction.cycles == std::vector<std::vector<Index>>{{0, 2, 4}, {1, 3, 5}});
  // Figures 8 and 9: every row stays where both are true, and shifts where both are false.
  CHECK(valuesOf(reduction.problem, assignment({1, 2, 3, 4, 5, 6})) == std::vector<Level>{1, 2, 4, 3, 5, 5});
  CHECK(valuesOf(reduction.problem, assignment({3, 4, 5, 6, 1, 2})) == std::vector<Level>{2, 1, 3, 4, 6, 6});
  const auto cells = reduction.problem.ratings.cells();
  CHECK(std::count(cells.begin(), cells.end(), 7) == 36 - 12);
  CHECK(reduceSat({{1, 2, 3}, {-1, -2, -3}}).target == Cumulative{1, 3, 4, 6, 6});
}

TEST_CASE("Theorem 3: any truth values fall short at just their false clauses", "[paper]") {
  const Formula formula{{1, -2, 3}, {-1, -2}, {}, {2, 3}, {1, -3, -3}};
  const SatReduction reduction = reduceSat(formula);
  const unsigned line = GENERATE(range(0U, 8U));
  const std::vector<bool> values{(line & 1U) != 0, (line & 2U) != 0, (line & 4U) != 0};
  std::vector<Index> falseClauses;
  for (Index clause = 0; clause < std::ssize(formula); ++clause) {
    if (!holds({formula[clause]}, values)) falseClauses.push_back(clause);
  }
  CHECK(tryTruthValues(reduction, values).falseClauses == falseClauses);
}

TEST_CASE("truth values come back from their assignment", "[paper]") {
  const SatReduction reduction = reduceSat({{1, -2}, {-1, -2}, {-3}});
  const std::vector<bool> values{true, false, false};
  CHECK(readTruthValues(reduction, tryTruthValues(reduction, values).solution.pairs) == values);
  CHECK_THROWS_AS(tryTruthValues(reduction, {true}), std::invalid_argument);
}

TEST_CASE("formulas that the paper leaves out are reduced too", "[paper]") {
  using Values = std::vector<bool>;
  SECTION("a variable that occurs once makes its literal true") {
    CHECK(satisfyByReach({{1}, {-2}}) == Values{true, false});
  }
  SECTION("a variable that does not occur is false") { CHECK(satisfyByReach({{2}}) == Values{false, true}); }
  SECTION("clauses of unequal length") {
    CHECK(reduceSat({{1}, {-1, 2, 3}}).target == Cumulative{1, 1, 2, 4, 4});
    CHECK(satisfyByReach({{1}, {-1, 2, 3}, {-3}, {-1, 2}}) == Values{true, true, false});
  }
  SECTION("repeated and opposite literals in a clause") {
    CHECK(satisfyByReach({{-1, -1}, {1, -1}}) == Values{false});
    CHECK_FALSE(satisfyByReach({{1, 1}, {-1, -1}}));
  }
  SECTION("an empty clause") {
    CHECK_FALSE(satisfyByReach({Clause{}}));
    CHECK_FALSE(satisfyByReach({{1}, {}, {2}}));
  }
}

TEST_CASE("malformed formulas and witnesses are refused", "[paper]") {
  CHECK_THROWS_AS(reduceSat({}), std::invalid_argument);
  CHECK_THROWS_AS(reduceSat({{1, 0}}), std::invalid_argument);
  CHECK_THROWS_AS(reduceSat({{std::numeric_limits<Literal>::min()}}), std::invalid_argument);
  CHECK_THROWS_AS(reduceSat(Formula(kMaxLevels / 2 + 1, {1})), std::invalid_argument);
  CHECK_THROWS_AS(reduceSat({Clause(20'001, 1)}), std::invalid_argument);

  const SatReduction reduction = reduceSat({{1}, {1}});
  CHECK(readTruthValues(reduction, assignment({1, 2})) == std::vector{true});
  for (const auto& columns : std::vector<std::vector<Index>>{{2, 1}, {1}, {1, 1}, {1, 3}}) {
    CHECK_THROWS_AS(readTruthValues(reduction, assignment(columns)), std::invalid_argument);
  }
}

}  // namespace
}  // namespace oap::paper
