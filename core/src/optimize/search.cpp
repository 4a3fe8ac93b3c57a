#include "optimize/search.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "optimize/branching.hpp"
#include "optimize/descent.hpp"
#include "optimize/polish.hpp"
#include "optimize/tuning.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Products agree with their linear program when their own analysis asks this little more vapor.
constexpr double agreement = 1e-8;
// Pins hold at one vapor only, so products that need this much more are not those of long sections.
constexpr double pinnedAgreement = 1e-5;

struct PatternWithRows {
  Pattern pattern;
  RowIds rows;
  bool complete;
  bool polished = false;  // near its optimum, and with success
};

struct Node {
  double cost = 0;
  std::shared_ptr<PatternWithRows> pattern{};
  Refinement refinement{};
  DenseLp::Basis basis{};
  int depth = 0;  // since the pattern was complete
};

bool costlier(const Node& a, const Node& b) { return a.cost > b.cost; }

Form objectiveOf(const FlowModel& model) {
  return model.vapor(model.sections() - 1) / model.totalFeed() + bluntnessPrice * model.bluntness();
}

class Search {
 public:
  Search(const Case& column, const FlowTable& table, Rules rules, SearchLimits limits,
         Deadline& deadline)
      : model_(column, table),
        rules_(rules),
        limits_(limits),
        deadline_(deadline),
        objective_(objectiveOf(model_)),
        lp_(objective_.head(model_.unknowns()), model_.upperLimits(), deadline),
        patternRows_(model_, lp_) {}

  SearchResult run() {
    plantRoot();
    std::size_t nextDive = tuning::firstDive;
    const auto unknowns = static_cast<std::size_t>(model_.unknowns());
    std::size_t nextScout =
        std::min(tuning::firstScout, 1 + tuning::firstScoutWork / (unknowns * unknowns));
    std::size_t scouts = 0;
    while (!open_.empty() && !finished() && !outOfResources()) {
      std::pop_heap(open_.begin(), open_.end(), costlier);
      std::vector<Node> parts = expand(takeLast(open_));
      // The lowest bounds lie near the top of the tree, so now and then go straight down.
      if (solves_ >= nextDive) {
        const std::size_t before = solves_;
        dive(parts, tuning::diveSolves + (result_.best ? 0 : before));
        nextDive = solves_ + (result_.best ? tuning::exploringPeriod : 1) * (solves_ - before);
      }
      for (Node& part : parts) keep(std::move(part));
      if (solves_ >= nextScout) {
        scout(tuning::scoutVapors[scouts++ % tuning::scoutVapors.size()]);
        nextScout *= tuning::scoutSpacing;
      }
    }
    conclude();
    return std::move(result_);
  }

 private:
  void conclude() {
    result_.exhausted = open_.empty() && !stalled_;
    double lowest = std::min(setAside_, bestCost_);
    if (!open_.empty()) lowest = std::min(lowest, open_.front().cost);
    result_.leastVapor = lowest < infinity ? std::max(0.0, lowest - bluntnessPrice) : 0;
    SearchRecord& record = result_.record;
    record.linearPrograms = solves_ + polishSolves_;
    record.openBranches = static_cast<std::size_t>(std::count_if(
        open_.begin(), open_.end(), [&](const Node& node) { return !nearlyBeaten(node.cost); }));
    const bool settled =
        result_.best ? gapOf(*result_.best, result_.leastVapor) <= provedGap : result_.exhausted;
    // A linear program also stalls when the time runs out inside it.
    const SearchStop stall =
        deadline_.passed() ? SearchStop::timeLimit : SearchStop::precisionLimit;
    record.stop = settled && (open_.empty() || finished()) ? SearchStop::finished
                                                           : limitReached_.value_or(stall);
  }

  static Node takeLast(std::vector<Node>& nodes) {
    Node node = std::move(nodes.back());
    nodes.pop_back();
    return node;
  }

  void plantRoot() {
    DenseLp::Vertex vertex = lp_.corner();
    const LpStatus status = lp_.solve(vertex, patternRows_.ofCase());
    result_.linearClash = status == LpStatus::infeasible;
    stalled_ = status == LpStatus::stalled;
    if (status != LpStatus::optimal) return;
    result_.example = model_.tableAt(vertex.x, 10 * lpNoise);
    std::vector<Node> roots;
    if (auto pattern = Pattern::start(model_, rules_)) {
      solvePart({.pattern = withRows(std::move(*pattern))}, vertex, roots);
    }
    for (Node& root : roots) keep(std::move(root));
  }

  void keep(Node node) {
    open_.push_back(std::move(node));
    std::push_heap(open_.begin(), open_.end(), costlier);
  }

  void dive(std::vector<Node>& stack, std::size_t solves) {
    const std::size_t end = solves_ + solves;
    const double before = bestCost_;
    while (!stack.empty() && solves_ < end && bestCost_ == before && !outOfResources()) {
      for (Node& part : expand(takeLast(stack))) stack.push_back(std::move(part));
    }
  }

  void scout(double spareVapor) {
    auto start = Pattern::start(model_, rules_);
    if (!start || open_.empty() || nearlyBeaten((1 + tuning::scoutGap) * open_.front().cost))
      return;
    Descent descent(model_, std::move(*start), patternRows_, lp_, deadline_,
                    [&](const Eigen::VectorXd& x) {
                      offer(x);
                      return !(result_.best && limits_.anyWillDo) && !outOfResources();
                    });
    const LongColumn* simulated = nullptr;
    if (limits_.longColumn != nullptr && !std::exchange(scouted_, true)) {
      simulated = limits_.longColumn->get();
      idleSince_ = deadline_.spent();
    }
    if (simulated != nullptr) descent.fromProducts(simulated->made, simulated->topVapor);
    if (result_.best && !outOfResources()) descent.fromColumn(bestX_);
    if (simulated == nullptr && !outOfResources()) descent.fromSimulation(spareVapor);
  }

  [[nodiscard]] bool beaten(double cost) const { return cost >= bestCost_ - 1e-12; }
  [[nodiscard]] bool nearlyBeaten(double cost) const {
    return result_.best && cost >= bestCost_ - provedGap / 2 * std::max(bestCost_, leastGapBase);
  }

  [[nodiscard]] bool finished() const {
    if (result_.best && limits_.anyWillDo) return true;

    const double lowest = open_.front().cost;
    return beaten(lowest) || (nearlyBeaten(lowest) && solves_ > tuning::tieSolves);
  }

  bool outOfResources() {
    const double used = deadline_.used();
    deadline_.progress(used);
    const std::size_t nodeBytes = 400 + 32 * static_cast<std::size_t>(model_.unknowns());
    const bool unpinned = result_.best && rules_ != Rules::longSections;
    const bool answered = result_.best || (scouted_ && limits_.longColumn->known() &&
                                           limits_.longColumn->known()->given);
    if (used >= limits_.timeShare || (answered && used >= limits_.patience)) {
      limitReached_ = SearchStop::timeLimit;
    } else if (solves_ >= limits_.solves || (unpinned && solves_ > tuning::unpinnedSolves)) {
      limitReached_ = SearchStop::workLimit;
    } else if (lp_.storedBytes() + open_.size() * nodeBytes > tuning::mostBytes) {
      limitReached_ = SearchStop::memoryLimit;
    } else if (answered && deadline_.spent() - idleSince_ >
                               tuning::idleOperationsPerSecond * deadline_.seconds()) {
      limitReached_ = SearchStop::noProgress;
    }
    return limitReached_.has_value();
  }

  std::shared_ptr<PatternWithRows> withRows(Pattern pattern) {
    RowIds rows = patternRows_.of(pattern);
    const bool complete = pattern.complete();
    return std::make_shared<PatternWithRows>(
        PatternWithRows{std::move(pattern), std::move(rows), complete});
  }

  void solvePart(Node part, const DenseLp::Vertex& from, std::vector<Node>& parts) {
    scratch_ = from;
    ++solves_;
    const RowIds rows = part.refinement.rowsWith(part.pattern->rows);
    LpStatus status = lp_.solve(scratch_, rows);
    if (status == LpStatus::stalled) {
      scratch_ = lp_.corner();
      status = lp_.solve(scratch_, rows);
    }
    if (status == LpStatus::stalled) {
      setAside_ = std::min(setAside_, part.cost);
      stalled_ = true;
    }
    if (status != LpStatus::optimal) return;
    part.cost = std::max(part.cost, model_.valueOf(objective_, scratch_.x));
    part.basis = scratch_.basis;
    if (!beaten(part.cost)) parts.push_back(std::move(part));
  }

  // The parts of a node that may still hold a better column, the cheapest last.
  std::vector<Node> expand(const Node& node) {
    std::vector<Node> parts;
    if (beaten(node.cost)) return parts;
    const DenseLp::Vertex vertex = lp_.restore(node.basis);
    if (!node.pattern->complete) {
      for (Pattern& pattern : node.pattern->pattern.refinements()) {
        solvePart({.cost = node.cost, .pattern = withRows(std::move(pattern))}, vertex, parts);
      }
    } else {
      for (Refinement& refinement : refine(node, vertex.x)) {
        solvePart({node.cost, node.pattern, std::move(refinement), {}, node.depth + 1}, vertex,
                  parts);
      }
    }
    std::stable_sort(parts.begin(), parts.end(), costlier);
    return parts;
  }

  std::vector<Refinement> refine(const Node& node, const Eigen::VectorXd& x) {
    const Pattern& pattern = node.pattern->pattern;
    Brancher brancher(model_, pattern, node.refinement, lp_);
    std::vector<Refinement> parts;
    const Breach breach = Point(model_, pattern, x).worstBreach();
    const bool met = isMet(breach, x);
    // Without pins, any products that pass the analysis are a column.
    const bool unpinned = rules_ != Rules::longSections;
    if (met || unpinned) offer(x);
    if (!beaten(node.cost)) tryPolish(node, x);
    if (!nearlyBeaten(node.cost)) {
      if (met || (unpinned && node.depth % 2 == 0)) {
        const Layout layout(model_.column, model_.tableAt(x, lpNoise), model_.groups);
        parts = brancher.onWindow(layout, x(x.size() - 1), met);
      }
      if (!met && parts.empty()) parts = brancher.onBreach(breach);
    }
    if (parts.empty() && !beaten(node.cost)) setAside_ = std::min(setAside_, node.cost);
    return parts;
  }

  void tryPolish(const Node& node, const Eigen::VectorXd& x) {
    const bool near = nearlyBeaten(node.cost);
    const bool affordable =
        polishSolves_ <=
        tuning::freePolishSolves + solves_ / (result_.best ? tuning::exploringPeriod : 2);
    if (near ? node.pattern->polished
             : !(affordable && node.depth % tuning::polishDepthPeriod == 0))
      return;
    const Polished polished = polish(model_, node.pattern->pattern, node.pattern->rows, lp_, x);
    polishSolves_ += static_cast<std::size_t>(polished.solves);
    if (polished.x) offer(*polished.x);
    node.pattern->polished = node.pattern->polished || (near && polished.x);
  }

  // Products count only at the vapor that the analysis of given products finds for them.
  void offer(const Eigen::VectorXd& x) {
    const double claimed = model_.valueOf(objective_, x);
    if (beaten(claimed)) return;
    const double claimedVapor = model_.valueOf(model_.vapor(model_.sections() - 1), x);
    // Clean zeros are tried first, but a true trace may be needed.
    for (const double noise : {100 * lpNoise, lpNoise / 10}) {
      FlowTable table = model_.tableAt(x, noise);
      Outcome outcome;
      Report report(model_.column, outcome);
      auto analysis = analyze(model_.column, table, report);
      if (!analysis) continue;
      const double surplus =
          (analysis->reboilerVapor() / model_.groups.unit - claimedVapor) / model_.totalFeed();
      const bool agrees = surplus <= agreement * (1 + claimed);
      const double cost = claimed + (agrees ? 0 : surplus);

      const bool counts =
          rules_ != Rules::longSections || surplus <= pinnedAgreement * (1 + claimed);
      if (counts && cost < bestCost_) {
        if (cost < bestCost_ * (1 - tuning::progress)) idleSince_ = deadline_.spent();
        bestCost_ = cost;
        bestX_ = x;
        result_.best.emplace(Found{std::move(table), std::move(*analysis)});
      }
      if (agrees) return;
    }
  }

  FlowModel model_;
  Rules rules_;
  SearchLimits limits_;
  Deadline& deadline_;
  Form objective_;
  DenseLp lp_;
  PatternRows patternRows_;
  DenseLp::Vertex scratch_;
  std::vector<Node> open_;  // a heap
  Eigen::VectorXd bestX_;
  double bestCost_ = infinity;
  double setAside_ = infinity;  // the lowest bound of the nodes that were closed unsettled
  bool stalled_ = false;
  bool scouted_ = false;
  double idleSince_ = deadline_.spent();
  std::optional<SearchStop> limitReached_;
  std::size_t solves_ = 0;
  std::size_t polishSolves_ = 0;
  SearchResult result_;
};

}  // namespace

double gapOf(const Found& found, double leastVapor) {
  const double vapor = found.analysis.reboilerVapor() / found.table.totalFeed;
  return std::max(0.0, vapor - leastVapor) / std::max(vapor, leastGapBase);
}

SearchResult searchProducts(const Case& column, const FlowTable& table, Rules rules,
                            SearchLimits limits, Deadline& deadline) {
  return Search(column, table, rules, limits, deadline).run();
}

}  // namespace minreflux
