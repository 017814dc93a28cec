package org.commonwatt.systemtests.stored;

import static org.commonwatt.testing.Fixtures.fields;

import java.util.ArrayList;
import java.util.List;
import org.commonwatt.testing.Api;
import tools.jackson.databind.JsonNode;

/** Finds the paths that show a community's bills. */
final class BillPaths {
    private BillPaths() {}

    /** The runs, their bills, each bill's PDF and each line's explanation. */
    static List<String> ofEveryRun(Api api) {
        List<String> paths = new ArrayList<>(List.of("/billing-runs"));
        for (JsonNode run : api.items("/billing-runs")) {
            String bills = "/billing-runs/" + fields(run, "id") + "/bills";
            paths.add(bills);
            for (JsonNode bill : api.items(bills)) {
                String path = "/members/" + fields(bill, "memberId") + "/bills/" + fields(bill, "id");
                paths.add(path + Answers.PDF);
                if (!fields(run, "kind").equals("cancellation")) {
                    bill.path("lines").forEach(line -> paths.add(path + "/lines/" + fields(line, "kind")));
                }
            }
        }
        return paths;
    }
}
