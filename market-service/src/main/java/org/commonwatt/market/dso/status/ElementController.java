package org.commonwatt.market.dso.status;

import static java.util.Comparator.comparing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.core.check.ElementState;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
class ElementController {

    private final ElementStates states;

    ElementController(ElementStates states) {
        this.states = states;
    }

    @Operation(summary = "Read the loading and voltage of each element in one period")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes({ProblemCode.NETWORK_NOT_FOUND, ProblemCode.NETWORK_UNDETERMINED})
    @GetMapping(Routes.COMMUNITY + "/networks/{network}/elements")
    Page<ElementState> listElements(
            Community community,
            @PathVariable String network,
            @Valid @ParameterObject ElementParameters parameters,
            @Valid @ParameterObject Paging paging) {

        return paging.pageOfAll(
                states.of(community, network, parameters).sorted(comparing(ElementController::key)),
                ElementController::key);
    }

    private static String key(ElementState element) {
        return Names.of(element.kind()) + "/" + element.id();
    }
}
