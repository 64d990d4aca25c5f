#include "protocols/lon/delivery.h"

#include <cmath>
#include <random>

namespace fieldwatch::lon {

double paperDelivery(const Delivery& delivery)
{
    const int copies = delivery.retries + 1;
    const double loss = delivery.loss;
    double chance = 0;
    double ways = 1;
    for (int lost = 0; lost < copies; ++lost) {
        const int left = copies - lost;
        chance += ways * std::pow(loss, lost) * std::pow(1 - loss, left) *
                  std::pow(1 - std::pow(loss, left), delivery.nodes - 1);
        ways = ways * left / (lost + 1);
    }
    return std::min(chance, 1.0);
}

double independentDelivery(const Delivery& delivery)
{
    return std::pow(1 - std::pow(delivery.loss, delivery.retries + 1), delivery.nodes);
}

double simulateDelivery(const Delivery& delivery, LossModel model, int trials, unsigned seed)
{
    std::mt19937 random(seed);
    const auto threshold = std::uint64_t(delivery.loss * 4294967296.0);
    const auto anyArrives = [&](int copies) {
        while (copies > 0 && random() < threshold)
            --copies;
        return copies > 0;
    };
    int delivered = 0;
    for (int trial = 0; trial < trials; ++trial) {
        int copies = delivery.retries + 1;
        int receivers = delivery.nodes;
        if (model == LossModel::Paper) {
            for (int sent = 0; sent <= delivery.retries; ++sent)
                copies -= anyArrives(1) ? 0 : 1;
            --receivers;
        }
        while (receivers > 0 && anyArrives(copies))
            --receivers;
        delivered += copies > 0 && receivers == 0 ? 1 : 0;
    }
    return double(delivered) / trials;
}

} // namespace fieldwatch::lon
