#include "oap/front.h"

#include <algorithm>
#include <utility>

#include "front/general_front.h"
#include "front/matching_front.h"
#include "space/relaxation.h"

namespace oap {
namespace {

bool suitsPaper(const Relaxation& relaxation, Method method) {
  const Instance& instance = relaxation.instance();
  if (instance.dimensions() > 2 || method == Method::kGeneral) return false;
  // The paper's methods leave out only the last level. If most cells hold another, the hub saves more.
  return method == Method::kPaper || instance.bulkRank() >= instance.lastRank() || !relaxation.usesHub();
}

}  // namespace

class FrontSearch::State {
 public:
  State(const Problem& problem, const FrontOptions& options)
      : options_(options), space_(spaceOf(problem, options.seed, options.host)), settling_(space_->settle()) {
    if (setsUpAtOnce()) settle();
  }

  [[nodiscard]] bool prepared() const { return !settling_ && (!general_ || general_->surveyed()); }
  [[nodiscard]] const Cumulative& bestPossible() const { return bestPossible_; }
  [[nodiscard]] bool finished() const {
    return !settling_ && (paper_ ? paper_->finished() : !general_ || general_->finished());
  }

  void prepare() {
    if (prepared()) return;
    settling_ ? settle() : general_->survey();
    noteIdeal();
  }

  std::optional<Solution> advance() {
    if (finished()) return std::nullopt;
    if (settling_) {
      settle();
      return std::nullopt;
    }
    const Found pairs = paper_ ? paper_->advance() : general_->advance();
    if (paper_ && paper_->stuck()) turnGeneral();
    noteIdeal();
    if (!pairs) return std::nullopt;
    return space_->instance().toSolution(*pairs);
  }

 private:
  [[nodiscard]] const Relaxation* plain() const { return dynamic_cast<const Relaxation*>(space_.get()); }
  [[nodiscard]] bool setsUpAtOnce() const { return plain() != nullptr && !options_.interruptible; }

  void settle() {
    if (!settling_->advance() || !std::exchange(settling_, nullptr)->found) return;
    floor_ = space_->instance().toPoint(options_.atLeast, space_->size());
    if (floor_ && plain() != nullptr && suitsPaper(*plain(), options_.method)) {
      paper_.emplace(space_->instance(), space_->size(), *floor_);
    }
    if (!paper_ || paper_->stuck()) turnGeneral();
    noteIdeal();
  }

  void turnGeneral() {
    const std::vector<Point> known = paper_ ? paper_->returned() : std::vector<Point>();
    paper_.reset();
    general_.emplace(*space_, floor_, known);
    while (setsUpAtOnce() && !general_->surveyed()) general_->survey();
  }

  void noteIdeal() {
    if (!bestPossible_.empty() || !prepared()) return;
    bestPossible_ =
        space_->instance().toCumulative(paper_ ? paper_->ideal() : general_->ideal(), space_->size());
  }

  FrontOptions options_;
  std::unique_ptr<Space> space_;
  QuestionPtr settling_;  // Until it is answered.
  std::optional<Point> floor_;
  Cumulative bestPossible_;
  std::optional<MatchingFront> paper_;  // At most one of the two is set.
  std::optional<GeneralFront> general_;
};

FrontSearch::FrontSearch(const Problem& problem, const FrontOptions& options) {
  validate(problem);
  if (!options.atLeast.empty()) validateCumulative(problem, options.atLeast, "atLeast");
  state_ = std::make_unique<State>(problem, options);
}

FrontSearch::~FrontSearch() = default;
FrontSearch::FrontSearch(FrontSearch&&) noexcept = default;
FrontSearch& FrontSearch::operator=(FrontSearch&&) noexcept = default;

bool FrontSearch::prepared() const { return state_->prepared(); }
void FrontSearch::prepare() { state_->prepare(); }
bool FrontSearch::feasible() const { return !bestPossible().empty(); }
const Cumulative& FrontSearch::bestPossible() const { return state_->bestPossible(); }
bool FrontSearch::finished() const { return state_->finished(); }
std::optional<Solution> FrontSearch::advance() { return state_->advance(); }

std::vector<Solution> solve(const Problem& problem, const FrontOptions& options) {
  std::vector<Solution> front;
  for (FrontSearch search(problem, options); !search.finished();) {
    if (std::optional<Solution> solution = search.advance()) front.push_back(std::move(*solution));
  }
  std::sort(front.begin(), front.end(),
            [](const Solution& a, const Solution& b) { return a.cumulative > b.cumulative; });
  return front;
}

}  // namespace oap
