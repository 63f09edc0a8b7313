#!/usr/bin/perl
# Checks the rewrite of `ref(X) eq Y` to `is_ref(X, Y)` with PPI, which never runs the files.
# stdin: OLD FILE<TAB>NEW FILE. Prints "same N", with the number of calls, or what is wrong.
use strict;
use warnings;
use PPI;

# A token before `ref` with which its call is not the whole left side of `eq`.
my %tighter = map { $_ => 1 } qw(! . -> + - * / x \\ lc uc);

sub calls {
    my ($document, $name) = @_;
    my $words = $document->find(sub { $_[1]->isa('PPI::Token::Word') && $_[1]->content eq $name });
    grep { my $list = $_->snext_sibling; $list && $list->isa('PPI::Structure::List') } @{ $words || [] };
}

sub is_compared {
    my ($word) = @_;
    my ($before, $list) = ($word->sprevious_sibling, $word->snext_sibling);
    my $after = $list->snext_sibling;
    $list->schildren && $after && $after->content eq 'eq' && !($before && $tighter{ $before->content });
}

# Everything but white space and what the rewrite trades, with comments and heredocs, in order.
sub rest {
    join "\0", map { $_->isa('PPI::Token::HereDoc') ? $_->heredoc : $_->content }
        grep { !$_->isa('PPI::Token::Whitespace') && $_->content !~ /\A(?:ref|is_ref|eq|[(),])\z/ } $_[0]->tokens;
}

while (my $line = <STDIN>) {
    chomp $line;
    my ($old, $new) = map { PPI::Document->new($_) } split /\t/, $line;
    if (!$old || !$new) { print "invalid\n"; next }
    my $wanted = grep { is_compared($_) } calls($old, 'ref');
    my $found = calls($new, 'is_ref');
    print $wanted != $found ? "$found calls, not $wanted\n" : rest($old) ne rest($new) ? "other tokens differ\n" : "same $found\n";
}
