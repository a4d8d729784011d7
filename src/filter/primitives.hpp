// Each kind of primitive adds the steps that do its work, and gives the one with its result. Those
// of a few lines are in primitives.cpp; the others lie beside their kernels.
#pragma once

#include "filter/plan.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

StepIndex add_steps(Planner&, const fe::Arithmetic&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Blend&, const Primitive&);
StepIndex add_steps(Planner&, const fe::ColorMatrix&, const Primitive&);
StepIndex add_steps(Planner&, const fe::ComponentTransfer&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Composite&, const Primitive&);
StepIndex add_steps(Planner&, const fe::ConvolveMatrix&, const Primitive&);
StepIndex add_steps(Planner&, const fe::DisplacementMap&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Flood&, const Primitive&);
StepIndex add_steps(Planner&, const fe::GaussianBlur&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Image&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Lighting&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Merge&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Morphology&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Offset&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Tile&, const Primitive&);
StepIndex add_steps(Planner&, const fe::Turbulence&, const Primitive&);

}  // namespace panto::filter
