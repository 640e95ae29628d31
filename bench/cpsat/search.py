"""One time limit shared by several CP-SAT runs. Building a model in Python is not counted."""

import math

from ortools.sat.python import cp_model


class FirstSolution(cp_model.CpSolverSolutionCallback):
    seconds = None

    def on_solution_callback(self):
        if self.seconds is None:
            self.seconds = self.wall_time


class Search:
    def __init__(self, seconds, seed):
        self.seconds, self.seed, self.spent = seconds, seed, 0.0
        self.lower, self.upper = 0, math.inf
        self.first_solution = None
        self.extra = {}

    def run(self, model, share=1.0, **parameters):
        """Runs with one worker for a share of the time left. Returns the solver and its status."""
        solver, first = cp_model.CpSolver(), FirstSolution()
        limit = max(0.0, self.seconds - self.spent) * share
        parameters |= {"num_workers": 1, "random_seed": self.seed, "max_time_in_seconds": limit}
        for name, value in parameters.items():
            setattr(solver.parameters, name, value)
        status = solver.solve(model, first)
        if status == cp_model.MODEL_INVALID:
            raise ValueError(model.validate())
        if self.first_solution is None and first.seconds is not None:
            self.first_solution = self.spent + first.seconds
        self.spent += solver.wall_time
        return solver, status

    def minimize(self, model, objective, share=1.0, exact=True, **parameters):
        """Minimizes the makespan. A model that is not `exact` leaves solutions out and proves nothing."""
        model.minimize(objective)
        solver, status = self.run(model, share, **parameters)
        found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
        if found:
            self.upper = min(self.upper, round(solver.objective_value))
        if exact and status == cp_model.INFEASIBLE:
            self.lower = math.inf
        elif exact:
            self.lower = max(self.lower, math.ceil(solver.best_objective_bound - 1e-6))
        return solver if found else None

    def answer(self):
        if self.upper == math.inf:
            status = "infeasible" if self.lower == math.inf else "unknown"
        else:
            status = "optimal" if self.lower >= self.upper else "feasible"
        return {
            "status": status,
            "makespan": None if self.upper == math.inf else self.upper,
            # A solution together with a proof that there is none shows up as a bound past it.
            "lowerBound": 0 if status == "infeasible" else min(self.lower, self.upper + 1),
            "ms": 1000 * self.spent,
            "firstSolutionMs": self.first_solution and 1000 * self.first_solution,
        } | self.extra
