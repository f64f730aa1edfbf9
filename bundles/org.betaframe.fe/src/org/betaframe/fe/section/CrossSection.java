package org.betaframe.fe.section;

/** What a member is made of. */
public sealed interface CrossSection permits ElasticProperties, FibreLayout {
    /** The stiffness of the unstrained section. */
    ElasticProperties initialStiffness();
}
