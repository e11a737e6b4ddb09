package dev.hetnet.internal.scheme;

import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.model.Users;
import dev.hetnet.internal.network.Links;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What a scheme may know of a network beyond its links.
 *
 * @param users in the order in which the links store them
 * @param otherUsers the links of another draw of users, for each number from 0
 */
public record Model(List<StationSpec> stations, Users users, IntFunction<Links> otherUsers) {}
