package dev.hetnet.internal.scenario;

import dev.hetnet.Network;
import java.util.List;

/**
 * One random network, and where everything in it stands.
 *
 * @param network the network
 * @param stations each station's position
 * @param users each user's position
 */
public record Drop(Network network, List<Point> stations, List<Point> users) {}
