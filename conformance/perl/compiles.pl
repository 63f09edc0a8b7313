#!/usr/bin/perl
# Prints "valid" or "invalid" for each line of stdin, in which U+2424 stands for a line break.
# COMPILES its input, and so runs BEGIN blocks: feed it this project's own snippets only.
use strict;
use warnings;
use File::Temp;

# The snippets may use a module Foo.
my $prelude = q{use utf8; use feature ':all'; BEGIN { $INC{'Foo.pm'} = 1; $Foo::VERSION = 9 }};
for my $line (<STDIN>) {
    $line =~ s/\xE2\x90\xA4/\n/g;
    my $file = File::Temp->new;
    print $file "$prelude\n$line";
    close $file;
    print system($^X, '-c', "$file") == 0 ? "valid\n" : "invalid\n";
}
