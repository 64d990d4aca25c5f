#pragma once

namespace fieldwatch::lon {

/// One message in the repeated service.
struct Delivery {
    int nodes = 1;
    /// Copies after the first.
    int retries = 0;
    /// The chance that one copy is lost, from 0 to 1.
    double loss = 0;
};

/// The chance that all nodes get it, by the formula of Yoon, Kim, Shim and Park. That is the exact result
/// if a copy is first lost to everybody, and then separately to each of `nodes` - 1 receivers.
double paperDelivery(const Delivery& delivery);
/// The same chance if each node loses each copy on its own.
double independentDelivery(const Delivery& delivery);

enum class LossModel { Paper, Independent };

/// The share of `trials` random messages that reach all nodes.
double simulateDelivery(const Delivery& delivery, LossModel model, int trials, unsigned seed);

} // namespace fieldwatch::lon
