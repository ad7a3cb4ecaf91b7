package io.tuoguan.valuation.review;

import io.tuoguan.contract.model.CauseJson;
import io.tuoguan.contract.model.ClassReviewJson;
import io.tuoguan.contract.model.DifferenceJson;
import io.tuoguan.contract.model.PublicationJson;
import io.tuoguan.contract.model.PublishedDayJson;
import io.tuoguan.contract.model.ReviewJson;
import io.tuoguan.contract.model.UnsignedNavJson;
import io.tuoguan.contract.model.VerdictJson;
import io.tuoguan.core.Fault;
import io.tuoguan.platform.PlatformBeans;
import io.tuoguan.platform.mapping.ContractMapping;
import io.tuoguan.valuation.domain.review.ClassReview;
import io.tuoguan.valuation.domain.review.Difference;
import io.tuoguan.valuation.domain.review.Publication;
import io.tuoguan.valuation.domain.review.Review;
import io.tuoguan.valuation.domain.review.UnsignedDay;
import io.tuoguan.valuation.domain.review.Verdict;
import io.tuoguan.valuation.store.review.StoredPublication;
import io.tuoguan.valuation.store.review.StoredReview;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Shows reviews and publications in the contract's models. */
@Mapper(config = ContractMapping.class, imports = PlatformBeans.class)
interface ReviewMapper {

    default ReviewJson json(StoredReview stored) {
        return json(stored, stored.review());
    }

    default PublicationJson json(StoredPublication stored) {
        return json(stored, stored.publication());
    }

    /** It leaves out the names and reasons, which are not public. */
    default PublishedDayJson publicJson(StoredPublication stored) {
        PublicationJson whole = json(stored);
        return new PublishedDayJson()
                .date(stored.date())
                .decision(whole.getDecision())
                .navs(whole.getNavs());
    }

    @Mapping(target = "date", source = "stored.date")
    @Mapping(target = "basis", expression = "java(basis(review))")
    @Mapping(target = "verdict", expression = "java(verdict(review.verdict()))")
    @Mapping(target = "offsetting", expression = "java(review.offsetting())")
    @Mapping(target = "submittedAt", expression = "java(PlatformBeans.inBusinessTime(stored.submittedAt()))")
    ReviewJson json(StoredReview stored, Review review);

    @Mapping(target = "publishedAt", expression = "java(PlatformBeans.inBusinessTime(stored.publishedAt()))")
    PublicationJson json(StoredPublication stored, Publication publication);

    @Mapping(target = "cause", expression = "java(cause(difference.cause()))")
    @Mapping(target = "effect", expression = "java(difference.effect().yuan())")
    DifferenceJson json(Difference difference);

    default UnsignedNavJson json(UnsignedDay day) {
        return new UnsignedNavJson()
                .fund(day.fund())
                .fundName(day.fundName())
                .date(day.date())
                .review(day.number())
                .verdict(verdict(day.review().verdict()))
                .classes(day.review().classes().stream().map(this::json).toList())
                .obstacle(day.obstacle().map(Fault::message).orElse(null));
    }

    ClassReviewJson json(ClassReview reviewed);

    VerdictJson verdict(Verdict verdict);

    CauseJson cause(Difference.Cause cause);

    /** Only a 估值表 gives the manager's net assets. */
    default ReviewJson.BasisEnum basis(Review review) {
        return review.netAssetsDifference() == null ? ReviewJson.BasisEnum.NAVS : ReviewJson.BasisEnum.TABLE;
    }
}
