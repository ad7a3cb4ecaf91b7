package io.tuoguan.platform.mirror;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.core.terms.TermsReader;

/** Reads the terms in a profile that valuation delivered. */
public final class Profiles {

    private Profiles() {}

    /** Refuses terms that are not valid, or that do not reach back to the opening. */
    public static void check(FundProfileJson profile) {
        profile.getTerms()
                .forEach(version -> TermsReader.check(
                        "terms version " + version.getVersion(), Json.recast(version.getTerms(), JsonNode.class)));
        terms(profile).on(profile.getOpeningDate());
    }

    public static TermsHistory terms(FundProfileJson profile) {
        return new TermsHistory(profile.getTerms().stream()
                .map(version -> new TermsHistory.Version(
                        version.getVersion(), version.getEffectiveFrom(), Json.recast(version.getTerms(), Terms.class)))
                .toList());
    }
}
