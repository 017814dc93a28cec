package org.commonwatt.systemtests.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRequestsTest {
    private static final Api API = Stack.ADMIN.newCommunity("Europe/London");

    @BeforeAll
    static void aHomeOnAFeeder() {
        API.addHomes("a");
        API.upload("PUT", "/networks/n", Fixtures.feeder()).ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        PUT||{'name':'x','timeZone':'Mars/Base','currency':'GBP'}|422|invalid-field|timeZone: 'Mars/Base'
        PUT||{'name':'x','timeZone':'UTC','currency':'XXX'}|422|invalid-field|currency
        PUT||{'name':'x','timeZone':'UTC','currency':'GBP','periodMinutes':7}|422|invalid-field|periodMinutes: a period lasts
        PUT||{'name':'x','timeZone':'UTC','currency':'GBP','periodMinutes':30.5}|422|invalid-field|periodMinutes: must be a whole number
        PUT||{'name':'x','timeZone':'UTC','currency':'GBP','periodMinutes':99999999999}|422|invalid-field|periodMinutes
        PUT||{'name':'x'}|422|invalid-field|currency: is required
        PUT|/members/b|{'name':'x','nmae':1}|422|unknown-field|nmae: there is no such field; the fields are from, name
        PUT|/members/b|{'name':'x','name':'y'}|400|malformed-json|name
        PUT|/members/b|{'name':|400|malformed-json|line 1
        PUT|/members/b|[]|422|invalid-field|must be an object
        PUT|/members/b|null|400|malformed-json|JSON object
        PUT|/members/b|``|400|malformed-json|JSON object
        PUT|/members/b|{'name':'a\\u0000b'}|422|invalid-field|name: must not hold control
        PUT|/members/b|{'name':'x','from':'2024-02-30'}|422|invalid-field|from: '2024-02-30'
        PUT|/members/b|{'name':'x','from':'2024-03-01','to':'2024-02-01'}|422|invalid-field|must be after from
        PUT|/members/b|{'name':'x','from':'+99999-01-01T00:00:00Z'}|422|invalid-field|2000 to 2099
        PUT|/members/=cmd|{'name':'x'}|422|invalid-field|member: '=cmd'
        PUT|/meters/b|{'memberId':'ghost'}|422|invalid-field|no member 'ghost'
        GET|/meters/ghost/readings||404|meter-not-found|ghost
        GET|/meters/a/readings?form=2024-01-01||422|unknown-field|from, to
        GET|/meters/a/readings?from=soon||422|invalid-field|from: 'soon'
        GET|/meters/a/readings?limit=5001||422|invalid-field|limit
        GET|/meters/a/readings?limit=many||422|invalid-field|limit: must be a whole number
        GET|/meters/a/readings?after=x||422|invalid-field|after
        GET|/members?after=%00||422|invalid-field|after
        GET|/network-status?from=soon||422|invalid-field|from: 'soon'
        GET|/network-status?after=x||422|invalid-field|after
        GET|/members/ghost/bills||404|member-not-found|ghost
        GET|/jobs/ghost||404|job-not-found|ghost
        GET|/nothing||404|not-found|no such route
        GET|/api/v1/communities/ghost/tariffs||404|community-not-found|ghost
        DELETE|/members/a||405|method-not-allowed|DELETE
        POST|/imports||422|malformed-file|no file
        POST|/imports?format=morse|x|422|unknown-format|commonwatt-csv
        POST|/imports?unknownMeters=maybe|x|422|invalid-field|unknownMeters: must be one of reject, register
        POST|/tokens|{'role':'king'}|422|invalid-field|role: must be one of
        POST|/tokens|{'role':'service'}|422|invalid-field|role: must be one of
        POST|/tokens|{'role':'member'}|422|invalid-field|memberId
        POST|/tokens|{'role':'member','memberId':'ghost'}|404|member-not-found|ghost
        POST|/readings|{'readings':[null]}|422|invalid-field|readings[0]
        PUT|/tariffs/t|{'importPrice':'cheap','exportPrice':0}|422|invalid-field|importPrice: must be a number
        PUT|/tariffs/t|{'importPrice':1e999999999,'exportPrice':0}|422|invalid-field|importPrice
        PUT|/networks/m|not a model|422|unknown-format|ieee-csv
        PUT|/networks/ghost/settings|{}|404|network-not-found|ghost
        PUT|/networks/n/settings|{'minVolts':260,'maxVolts':250}|422|invalid-field|maxVolts
        PUT|/networks/n/settings|{'sourceVoltagePu':'NaN'}|422|invalid-field|sourceVoltagePu
        PUT|/networks/n/settings|{'maxVolts':1e400}|422|invalid-field|maxVolts
        PUT|/networks/n/settings|{'curtailment':'random'}|422|invalid-field|least-cost, equal-share
        PUT|/auctions/2099-01-01T00:10:00Z/orders/o|{'meterId':'a','side':'buy','kwh':1,'price':1}|422|invalid-field|not the start of a period
        PUT|/auctions/2099-01-01/orders/o|{'meterId':'a','side':'buy','kwh':-1,'price':1}|422|invalid-field|kwh: energy must not be negative
        PUT|/auctions/2099-01-01/orders/o|{'meterId':'ghost','side':'buy','kwh':1,'price':1}|422|invalid-field|ghost
        GET|/auctions/tomorrow||422|invalid-field|start: 'tomorrow'
        POST|/auction-replays|{'from':'2001-01-01','to':'2020-01-01'}|422|invalid-field|1100 days
        POST|/auction-replays|{'from':'2098-01-01','to':'2098-01-02'}|422|invalid-field|have ended
        POST|/billing-runs|{'from':'2024-01-01','to':'2024-02-01','method':{'type':'dice'}}|422|invalid-field|method.type: must be one of auction
        POST|/billing-runs|{'from':'2024-01-01','to':'2024-02-01','method':{'type':'mid-market','compensation':1}}|422|unknown-field|method.compensation
        POST|/billing-runs|{'from':'2024-01-01','to':'2024-02-01','method':{'type':'supply-demand-ratio','compensation':-1}}|422|invalid-field|compensation must not be negative
        POST|/billing-runs/ghost/issue||404|billing-run-not-found|ghost
        """)
    void namesTheCause(String method, String path, String body, int status, String code, String detail) {
        API.sendJson(method, requireNonNullElse(path, ""), requireNonNullElse(body, ""))
                .isProblem(status, code, detail);
    }

    @Test
    void refusesWhatIsTooLarge() {
        API.put("/members/b", "{'name': '%s'}", "x".repeat(17 << 20)).isProblem(413, "too-large", "16 MiB");
        API.upload("PUT", "/networks/m", new byte[33 << 20]).isProblem(413, "too-large", "32 MiB");
    }

    @Test
    void asksForTheJsonContentType() {
        API.upload("PUT", "/members/b", "{}".getBytes(UTF_8))
                .isProblem(415, "unsupported-media-type", "application/json");
    }
}
