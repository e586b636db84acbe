class Sums {
    static boolean hasSum(List<Integer> numbers, int target) {
        Set<Integer> sums = new HashSet<>();
        sums.add(0);
        for (int number : numbers) {
            Set<Integer> next = new HashSet<>();
            for (int sum : sums) {
                next.add(sum + number);
            }
            sums = next;
        }
        return sums.contains(target);
    }
}
