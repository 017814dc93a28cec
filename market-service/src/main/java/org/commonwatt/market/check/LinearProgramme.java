package org.commonwatt.market.check;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Least cost over variables between 0 and 1, solved by GLOP. It goes over as one message, so no native object is left to free. */
final class LinearProgramme {
    private static final double TIME_LIMIT_SECONDS = 10;

    static {
        Loader.loadNativeLibraries();
    }

    private final MPModelProto.Builder model = MPModelProto.newBuilder();

    LinearProgramme(double[] costs) {
        for (double cost : costs) {
            model.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(0)
                    .setUpperBound(1)
                    .setObjectiveCoefficient(cost));
        }
    }

    /** A constraint that no values of the variables could break is left out. */
    void require(double atLeast, double[] coefficients, double atMost) {
        double least = 0;
        double most = 0;
        for (double coefficient : coefficients) {
            least += Math.min(0, coefficient);
            most += Math.max(0, coefficient);
        }
        if (least < atLeast || most > atMost) {
            MPConstraintProto.Builder row =
                    MPConstraintProto.newBuilder().setLowerBound(atLeast).setUpperBound(atMost);
            for (int variable = 0; variable < coefficients.length; variable++) {
                row.addVarIndex(variable).addCoefficient(coefficients[variable]);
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
                ? IntStream.range(0, response.getVariableValueCount())
                        .mapToDouble(response::getVariableValue)
                        .toArray()
                : null;
    }
}
