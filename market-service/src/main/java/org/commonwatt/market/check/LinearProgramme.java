package org.commonwatt.market.check;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Least cost over variables between 0 and 1, solved by GLOP. It goes over as one message, so no native object is left to free. */
final class LinearProgramme {

    private static final double TIME_LIMIT_SECONDS = 10;

    /** Times the dearest variable's. */
    private static final double EXCESS_COST = 1e4;

    static {
        Loader.loadNativeLibraries();
    }

    private final MPModelProto.Builder model = MPModelProto.newBuilder();
    private final int variables;
    private final double excessCost;

    LinearProgramme(double[] costs) {
        variables = costs.length;
        // The geometric middle of the costs becomes 1.
        double middle = Math.sqrt(Arrays.stream(costs).max().orElse(1)
                * Arrays.stream(costs).min().orElse(1));
        excessCost = EXCESS_COST * Arrays.stream(costs).max().orElse(1) / middle;
        for (double cost : costs) {
            model.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(0)
                    .setUpperBound(1)
                    .setObjectiveCoefficient(cost / middle));
        }
    }

    /** A constraint that no values of the variables could break is left out. One with a {@code softWeight} above zero may be exceeded, but as little as can be. */
    void require(double[] coefficients, double atMost, double softWeight) {
        double most = 0;
        for (double coefficient : coefficients) {
            most += Math.max(0, coefficient);
        }
        if (most > atMost) {
            MPConstraintProto.Builder row = MPConstraintProto.newBuilder().setUpperBound(atMost);
            for (int variable = 0; variable < coefficients.length; variable++) {
                if (Math.abs(coefficients[variable]) > 1e-12) {
                    row.addVarIndex(variable).addCoefficient(coefficients[variable]);
                }
            }
            if (softWeight > 0) {
                row.addVarIndex(model.getVariableCount()).addCoefficient(-1);
                model.addVariable(
                        MPVariableProto.newBuilder().setLowerBound(0).setObjectiveCoefficient(excessCost * softWeight));
            }
            model.addConstraint(row);
        }
    }

    /** Null if there is no solution. */
    double @Nullable [] solve() {
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .setSolverTimeLimitSeconds(TIME_LIMIT_SECONDS)
                .setSolverSpecificParameters("use_preprocessing: false use_dual_simplex: true")
                .build());
        return response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL
                ? IntStream.range(0, variables)
                        .mapToDouble(response::getVariableValue)
                        .toArray()
                : null;
    }
}
