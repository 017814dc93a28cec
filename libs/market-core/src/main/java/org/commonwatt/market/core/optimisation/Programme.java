package org.commonwatt.market.core.optimisation;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A least cost over numbered variables. It goes to the solver as one message, so no native object outlives a solve. For one thread. */
public final class Programme {

    /** As a bound, none. */
    public static final double ANY = Double.POSITIVE_INFINITY;

    static {
        Loader.loadNativeLibraries();
    }

    /** How it is solved. */
    public enum Method {
        PRIMAL_SIMPLEX(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, ""),
        /** With no presolve. It is the quicker for a small programme. */
        DUAL_SIMPLEX(
                MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, "use_preprocessing: false use_dual_simplex: true"),
        /** The only one that keeps binaries whole. It gives the best that it has found within 0.05%, 200 nodes or its time. */
        BRANCH_AND_BOUND(
                MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, "limits/gap = 0.0005\nlimits/nodes = 200");

        private final MPModelRequest.SolverType solver;
        private final String parameters;

        Method(MPModelRequest.SolverType solver, String parameters) {
            this.solver = solver;
            this.parameters = parameters;
        }
    }

    /** A sum that must stay within bounds. It may name each variable once. */
    public static final class Sum {
        private final MPConstraintProto.Builder row;

        private Sum(MPConstraintProto.Builder row) {
            this.row = row;
        }

        public Sum add(int variable, double coefficient) {
            row.addVarIndex(variable).addCoefficient(coefficient);
            return this;
        }
    }

    private final MPModelProto.Builder model = MPModelProto.newBuilder();

    /** Unpacks the solver's native code, which takes most of a second. Otherwise the first programme does. */
    public static void prepare() {
        // Loading the class does it.
    }

    /** Returns its number. They count from 0. */
    public int variable(double least, double most, double cost) {
        model.addVariableBuilder().setLowerBound(least).setUpperBound(most).setObjectiveCoefficient(cost);
        return model.getVariableCount() - 1;
    }

    /** A variable that is 0 or 1, and costs nothing. */
    public int binary() {
        int variable = variable(0, 1, 0);
        model.getVariableBuilder(variable).setIsInteger(true);
        return variable;
    }

    public double most(int variable) {
        return model.getVariableOrBuilder(variable).getUpperBound();
    }

    public void setMost(int variable, double most) {
        model.getVariableBuilder(variable).setUpperBound(most);
    }

    public void addCost(int variable, double cost) {
        MPVariableProto.Builder column = model.getVariableBuilder(variable);
        column.setObjectiveCoefficient(column.getObjectiveCoefficient() + cost);
    }

    public Sum between(double least, double most) {
        return new Sum(model.addConstraintBuilder().setLowerBound(least).setUpperBound(most));
    }

    public Sum equalTo(double value) {
        return between(value, value);
    }

    /** The value of each variable. Empty if there is no solution, or time ran out. */
    public Optional<double[]> solve(Method method, Duration timeLimit) {
        if (timeLimit.compareTo(Duration.ZERO) <= 0) {
            return Optional.empty();
        }
        return values(
                MPSolver.solveWithProto(MPModelRequest.newBuilder()
                        .setModel(model)
                        .setSolverType(method.solver)
                        .setSolverSpecificParameters(method.parameters)
                        .setSolverTimeLimitSeconds(timeLimit.toNanos() / 1e9)
                        .build()),
                method);
    }

    /** The same by the primal simplex, for one that takes long. {@code waiting} is called now and then, and may throw to end it. */
    public Optional<double[]> solveWatched(Duration timeLimit, Runnable waiting) {
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            String fault = solver.loadModelFromProto(model.build());
            if (!fault.isEmpty()) {
                throw new IllegalStateException(fault);
            }
            solver.setTimeLimit(timeLimit.toMillis());
            watch(solver, waiting);
            return values(solver.createSolutionResponseProto(), Method.PRIMAL_SIMPLEX);
        } finally {
            solver.delete();
        }
    }

    private static void watch(MPSolver solver, Runnable waiting) {
        FutureTask<MPSolver.ResultStatus> task = new FutureTask<>(solver::solve);
        new Thread(task, "programme").start();
        try {
            while (!task.isDone()) {
                waiting.run();
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
            task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            // The native model must outlive the solve.
            while (!task.isDone()) {
                solver.interruptSolve();
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
    }

    private static Optional<double[]> values(MPSolutionResponse response, Method method) {
        return response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL
                        || (method == Method.BRANCH_AND_BOUND
                                && response.getStatus() == MPSolverResponseStatus.MPSOLVER_FEASIBLE)
                ? Optional.of(IntStream.range(0, response.getVariableValueCount())
                        .mapToDouble(response::getVariableValue)
                        .toArray())
                : Optional.empty();
    }
}
