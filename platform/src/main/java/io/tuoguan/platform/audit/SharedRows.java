package io.tuoguan.platform.audit;

import java.util.Map;

/** Says which of the data that all funds share a fund's record needs. A service that has such data has one. */
public interface SharedRows {

    /** For each table, a condition in SQL on its rows {@code t}, in which {@code ?1} is the fund's code. */
    Map<String, String> neededByFund();
}
