package org.commonwatt.metering.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.metering.core.formats.Mapping;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/mappings")
class MappingController {
    record SavedMapping(String id, Mapping mapping) {}

    private final MappingChanges changes;
    private final Mappings mappings;

    MappingController(MappingChanges changes, Mappings mappings) {
        this.changes = changes;
        this.mappings = mappings;
    }

    @Operation(
            summary = "Describe a layout of meter files",
            description =
                    "A file whose header has the mapping's columns is then detected; its id also serves as `format`.")
    @PutMapping("/{mapping}")
    ResponseEntity<Mapping> putMapping(
            Author author, Community community, @PathVariable String mapping, @RequestBody Mapping definition) {
        return changes.put(author, community, mapping, definition).toResponse();
    }

    @Operation(summary = "Read a mapping")
    @ProblemCodes(ProblemCode.MAPPING_NOT_FOUND)
    @GetMapping("/{mapping}")
    Mapping getMapping(Community community, @PathVariable String mapping) {
        return mappings.find(community, mapping)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.MAPPING_NOT_FOUND, mapping));
    }

    @Operation(summary = "List the mappings")
    @GetMapping
    Page<SavedMapping> listMappings(Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(
                mappings.all(community).entrySet().stream()
                        .map(saved -> new SavedMapping(saved.getKey(), saved.getValue())),
                SavedMapping::id);
    }

    @Operation(summary = "Remove a mapping", description = "What was imported with it stays.")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @DeleteMapping("/{mapping}")
    void removeMapping(Author author, Community community, @PathVariable String mapping) {
        changes.remove(author, community, mapping);
    }
}
