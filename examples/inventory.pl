#!/usr/bin/perl
package Inventory;
use v5.36;
use List::Util 1.45 qw(sum0);

=head1 NAME

Inventory - counts what is on the shelves

=cut

sub new ($class, %stock) {
    return bless { stock => {%stock} }, $class;
}

sub total ($self) {
    return sum0 map { $_->{count} * $_->{price} / 100 } values $self->{stock}->%*;
}

sub report ($self, $title = 'Stock') {
    my @names = sort { lc $a cmp lc $b } grep { !/^_/ } keys %{ $self->{stock} };
    s/(\w+)/\u$1/g for @names;
    print STDOUT <<~"REPORT", <<'FOOTER';
        $title: @names
        Worth @{[ sprintf '%.2f', $self->total ]}
        REPORT
Prices are in $.
FOOTER
}

package main;

Inventory->new(nails => { count => 200, price => 3 })->report unless caller;
