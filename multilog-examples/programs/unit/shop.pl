% A channel passes only what unifies with its label, so the shop never learns the price of gold.
%
%   multilog solve shop.pl -q 'offer(Item, Price)' --strategy unit

:- process(supplier).
price(fruit(apple), 3).
price(fruit(fig), 5).
price(gold, 900).

:- process(shop).
offer(Item, Price) :- price(Item, Price).

:- channel(supplier, price(fruit(_), _), shop).
