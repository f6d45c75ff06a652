// An errand for one solution of the front, among those that are nowhere below some limits.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "space/errand.h"

namespace oap {

class LimitedErrand : public Errand {
 public:
  LimitedErrand(std::unique_ptr<Space> space, Cumulative atLeast)
      : Errand(std::move(space)), atLeast_(std::move(atLeast)) {}

 protected:
  // Not called if the limits ask for more pairs than there are.
  virtual void beginAbove(Point floor) = 0;

 private:
  void begin() final {
    std::optional<Point> floor = instance().toPoint(atLeast_, space().size());
    if (!floor) return;
    onFront = true;
    beginAbove(std::move(*floor));
  }

  Cumulative atLeast_;
};

}  // namespace oap
